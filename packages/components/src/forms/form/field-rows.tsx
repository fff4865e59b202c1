'use client';

import type { Field, ListField } from '@rolltop/core';
import { useFieldList } from '@rolltop/hooks';
import { memo, type ReactNode } from 'react';
import { Button } from '../../base/button/button.js';
import { Glyph } from '../../base/theme/glyph.js';

interface FieldRowsProps {
  list: ListField;
  /** Whether rows cannot be added, removed or moved. */
  locked: boolean;
  /** Whether a row's fields fit on one line. */
  isTabular: (row: Field) => boolean;
  renderRow: (row: Field) => ReactNode;
}

/** Memoised, so that scrolling and moving the focus do not render the fields again. */
const RowFields = /* @__PURE__ */ memo(function RowFields({
  row,
  renderRow,
}: { row: Field } & Pick<FieldRowsProps, 'renderRow'>) {
  return <div className="rolltop-form-grid">{renderRow(row)}</div>;
});

export function FieldRows({ list, locked, isTabular, renderRow }: FieldRowsProps): ReactNode {
  const { rows, addProps } = useFieldList(list, { virtual: true });
  return (
    <div className="rolltop-form-rows" data-tabular={rows[0] && isTabular(rows[0].field) ? '' : undefined}>
      {rows.map(({ field, props, moveUpProps, moveDownProps, removeProps }) => (
        <div key={field.key} className="rolltop-form-row" {...props}>
          <RowFields row={field} renderRow={renderRow} />
          {!locked && (
            <div className="rolltop-form-row-actions">
              <Button variant="quiet" icon={<Glyph name="down" />} data-up {...moveUpProps} />
              <Button variant="quiet" icon={<Glyph name="down" />} {...moveDownProps} />
              <Button variant="quiet" icon={<Glyph name="close" />} {...removeProps} />
            </div>
          )}
        </div>
      ))}
      {!locked && <Button className="rolltop-form-add" {...addProps} />}
    </div>
  );
}
