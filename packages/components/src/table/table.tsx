'use client';

import type { Key } from '@rolltop/core';
import { mergeProps, type OwnKey, type TableOptions, useMergedRef, useTable } from '@rolltop/hooks';
import { type ForwardedRef, forwardRef, type HTMLAttributes, type ReactNode, type RefAttributes } from 'react';
import { withoutCollectionOptions } from '../collection/collection-options.js';
import { Header } from './table-header.js';
import { Row } from './table-row.js';

export interface TableProps<Item, ItemKey extends Key = Key>
  extends TableOptions<Item, ItemKey>, Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** Tints every other row. @defaultValue false */
  striped?: boolean;
  /** Shows while no row matches. @defaultValue 'No rows' */
  empty?: ReactNode;
}

function TableRoot<Item, ItemKey extends Key>(
  props: TableProps<Item, ItemKey>,
  ref: ForwardedRef<HTMLDivElement>,
): ReactNode {
  const {
    columns,
    filter,
    checkboxes,
    sort,
    defaultSort,
    onSortChange,
    striped = false,
    empty,
    ...rest
  } = withoutCollectionOptions(props);
  const { rowHeight = 'css' } = props;
  const table = useTable({ ...props, rowHeight });
  return (
    <div
      {...mergeProps({ className: 'rolltop-table-root', ...table.tableProps }, rest)}
      ref={useMergedRef<HTMLDivElement>(table.tableProps.ref, ref)}
    >
      <div className="rolltop-table-header-row" {...table.headerRowProps}>
        {table.headers.map((header) => (
          <Header
            key={header.slot}
            header={header}
            checkboxProps={header.column === null ? table.headerCheckboxProps : undefined}
          />
        ))}
      </div>
      <div className="rolltop-table-body" {...table.bodyProps}>
        {table.rows.map((row) => (
          <Row key={row.slot} row={row} striped={striped} measured={rowHeight === 'auto'} />
        ))}
      </div>
      {table.empty ? (
        <div className="rolltop-table-empty" {...table.empty.rowProps}>
          <div {...table.empty.cellProps}>{empty ?? table.empty.text}</div>
        </div>
      ) : (
        <div className="rolltop-table-filler" aria-hidden />
      )}
    </div>
  );
}

/** A grid over any number of rows, which sorts, filters and selects. */
export const Table = forwardRef(TableRoot) as <Item, ItemKey extends Key = OwnKey<Item>>(
  // The cast gives back the type parameters, which forwardRef drops.
  props: TableProps<Item, ItemKey> & RefAttributes<HTMLDivElement>,
) => ReactNode;
