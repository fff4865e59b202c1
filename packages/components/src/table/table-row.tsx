'use client';

import { type TableRow, useObserved } from '@rolltop/hooks';
import { memo } from 'react';

interface RowProps {
  row: TableRow<unknown>;
  striped: boolean;
  measured: boolean;
}

export const Row = memo(function Row({ row, striped, measured }: RowProps) {
  const contents = useObserved(row.render);
  return (
    <div
      className="rolltop-table-row"
      data-stripe={striped && row.index % 2 === 1 ? '' : undefined}
      data-measured={measured ? '' : undefined}
      {...row.props}
    >
      {row.cells.map(({ slot, column, props }, at) =>
        column === null ? (
          <div key={slot} className="rolltop-table-cell" data-checkbox {...props}>
            <input className="rolltop-checkbox-input" {...row.checkboxProps} />
          </div>
        ) : (
          <div key={slot} className="rolltop-table-cell" {...props}>
            {contents[at]}
          </div>
        ),
      )}
    </div>
  );
});
