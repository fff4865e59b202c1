'use client';

import type { HeaderGroupRow, TableHeader, TableRow } from '@rolltop/hooks';
import { memo, type ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';

interface TableHeaderCellProps {
  header: TableHeader;
  checkboxProps: TableRow<unknown>['checkboxProps'];
}

export const TableHeaderCell = /* @__PURE__ */ memo(function TableHeaderCell({
  header,
  checkboxProps,
}: TableHeaderCellProps) {
  const { column, props, content, sort, sortLevel, controls, resizerProps } = header;
  return (
    <div className="rolltop-table-header" data-checkbox={column === null ? '' : undefined} {...props}>
      {checkboxProps && <input className="rolltop-checkbox-input" {...checkboxProps} />}
      <span className="rolltop-table-heading">{content}</span>
      {sort && (
        <span className="rolltop-table-sort" data-direction={sort} aria-hidden>
          <Glyph name="sorted" />
          {sortLevel}
        </span>
      )}
      {controls && <span className="rolltop-table-header-controls">{controls}</span>}
      {resizerProps && <span className="rolltop-table-resizer" {...resizerProps} />}
    </div>
  );
});

export function GroupRow({ row }: { row: HeaderGroupRow }): ReactNode {
  return (
    <div className="rolltop-table-group-row" {...row.props}>
      {row.groups.map(({ label, props, labelProps }) => (
        <div key={props['aria-colindex']} className="rolltop-table-group" {...props}>
          {label && <span {...labelProps}>{label}</span>}
        </div>
      ))}
    </div>
  );
}
