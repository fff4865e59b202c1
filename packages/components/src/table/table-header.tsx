'use client';

import type { TableHeader, TableRow } from '@rolltop/hooks';
import { memo } from 'react';

interface HeaderProps {
  header: TableHeader;
  checkboxProps: TableRow<unknown>['checkboxProps'];
}

export const Header = memo(function Header({ header, checkboxProps }: HeaderProps) {
  const { column, props, content, sort, sortLevel } = header;
  return (
    <div className="rolltop-table-header" data-checkbox={column === null ? '' : undefined} {...props}>
      {checkboxProps && <input className="rolltop-checkbox-input" {...checkboxProps} />}
      <span className="rolltop-table-heading">{content}</span>
      {sort && (
        <span className="rolltop-table-sort" data-direction={sort} aria-hidden>
          <svg viewBox="0 0 12 12">
            <path d="M6 10V2M2.5 5.5 6 2l3.5 3.5" />
          </svg>
          {sortLevel}
        </span>
      )}
    </div>
  );
});
