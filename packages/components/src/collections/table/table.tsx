'use client';

import type { Key } from '@rolltop/core';
import { mergeProps, type OwnKey, type TableOptions, useMergedRef, useTable } from '@rolltop/hooks';
import { type ForwardedRef, forwardRef, type HTMLAttributes, type ReactNode, type RefAttributes } from 'react';
import { HIERARCHY_OPTIONS, withoutCollectionOptions } from '../collection/collection-options.js';
import { Notice } from '../collection/collection-parts.js';
import { Footer } from './table-footer.js';
import { GroupRow, TableHeaderCell } from './table-header.js';
import { TableBodyRow } from './table-row.js';

export interface TableProps<Item, ItemKey extends Key = Key>
  extends TableOptions<Item, ItemKey>, Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** Tints every other row. @defaultValue false */
  striped?: boolean;
  /** Shows while no row matches. @defaultValue 'No rows' */
  empty?: ReactNode;
}

const OPTIONS = [
  'columns',
  'search',
  'page',
  'pageSize',
  'onPageChange',
  'onRowCountChange',
  'defaultState',
  'onStateChange',
  'sort',
  'defaultSort',
  'onSortChange',
  'filters',
  'defaultFilters',
  'onFiltersChange',
  'columnLayout',
  'defaultColumnLayout',
  'onColumnLayoutChange',
  'resizable',
  'reorderable',
  'renderColumnMenu',
  'treeSummary',
  'markHiddenFilters',
  'hideHeader',
  'summaryColumn',
  'excludable',
  'excluded',
  'defaultExcluded',
  'onExcludedChange',
] as const;

function TableRoot<Item, ItemKey extends Key>(
  props: TableProps<Item, ItemKey>,
  ref: ForwardedRef<HTMLDivElement>,
): ReactNode {
  const { striped = false, empty, ...rest } = withoutCollectionOptions(props, [...HIERARCHY_OPTIONS, ...OPTIONS]);
  const { rowHeight = 'css', markHiddenFilters = true } = props;
  const table = useTable({ ...props, rowHeight, markHiddenFilters });
  return (
    <div
      data-pins={table.headers.some(({ props }) => props['data-pinned']) ? '' : undefined}
      {...mergeProps({ className: 'rolltop-table-root', ...table.tableProps }, rest)}
      ref={useMergedRef<HTMLDivElement>(table.tableProps.ref, ref)}
    >
      <div className="rolltop-table-head" {...table.headProps}>
        {table.groupRows.map((row, level) => (
          <GroupRow key={level} row={row} />
        ))}
        <div className="rolltop-table-header-row" {...table.headerRowProps}>
          {table.headers.map((header) => (
            <TableHeaderCell
              key={header.slot}
              header={header}
              checkboxProps={header.column === null ? table.headerCheckboxProps : undefined}
            />
          ))}
        </div>
      </div>
      <div className="rolltop-table-body" {...table.bodyProps}>
        {table.rows.map((row) => (
          <TableBodyRow key={row.slot} row={row} striped={striped} measured={rowHeight === 'auto'} />
        ))}
      </div>
      {table.empty && (
        <div className="rolltop-table-empty" {...table.empty.rowProps}>
          <div {...table.empty.cellProps}>{empty ?? table.empty.text}</div>
        </div>
      )}
      {table.footer && <Footer footer={table.footer} />}
      {!table.empty && <div className="rolltop-table-filler" aria-hidden />}
      <Notice text={table.notice} />
    </div>
  );
}

/** A grid over any number of rows, which sorts, filters, selects and edits. */
export const Table = /* @__PURE__ */ forwardRef(TableRoot) as <Item, ItemKey extends Key = OwnKey<Item>>(
  // The cast gives back the type parameters, which forwardRef drops.
  props: TableProps<Item, ItemKey> & RefAttributes<HTMLDivElement>,
) => ReactNode;
