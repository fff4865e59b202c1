import { renderToString } from 'react-dom/server';
import * as field from '@/lib/rolltop/core/forms/view-models/field';
import { createViewModel } from '@/lib/rolltop/core/forms/view-models/create-view-model';
import { useTable } from '@/lib/rolltop/hooks/collections/table/use-table';
import { useField } from '@/lib/rolltop/hooks/forms/view-models/use-field';
import { Pager } from './pager';

const pilot = createViewModel({ name: field.text({ initial: 'Ada', rules: 'required' }) });

function Office() {
  const table = useTable({ items: ['Bergen'], columns: [{ id: 'port', value: (port) => port }], rowHeight: 24 });
  const { inputProps } = useField(pilot, 'name');
  return (
    <>
      <Pager pageCount={3} />
      <div {...table.tableProps}>{table.rows.map((row) => row.render())}</div>
      <input {...inputProps} />
    </>
  );
}

console.log(renderToString(<Office />));
