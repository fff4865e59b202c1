'use client';

import type { Key } from '@rolltop/core';
import { type TableCell, type TableRow, useObserved } from '@rolltop/hooks';
import { memo, type ReactNode, useCallback } from 'react';

interface CellProps<Item> {
  cell: TableCell<Item>;
  item: Item;
  itemKey: Key;
}

function DataCell<Item>({ cell: { props, render }, item, itemKey }: CellProps<Item>): ReactNode {
  const content = useObserved(useCallback(() => render(item, itemKey), [render, item, itemKey]));
  return (
    <div className="rolltop-table-cell" {...props}>
      {content}
    </div>
  );
}

// These casts give back the type parameter, which memo drops.
const Cell = memo(DataCell) as typeof DataCell;
export const Row = memo(DataRow) as typeof DataRow;

interface RowProps<Item> {
  row: TableRow<Item>;
  striped: boolean;
  measured: boolean;
}

function DataRow<Item>({ row, striped, measured }: RowProps<Item>): ReactNode {
  return (
    <div
      className="rolltop-table-row"
      data-stripe={striped && row.index % 2 === 1 ? '' : undefined}
      data-measured={measured ? '' : undefined}
      {...row.props}
    >
      {row.cells.map((cell) =>
        cell.column === null ? (
          <div key={cell.slot} className="rolltop-table-cell" data-checkbox {...cell.props}>
            <input className="rolltop-checkbox-input" {...row.checkboxProps} />
          </div>
        ) : (
          <Cell key={cell.slot} cell={cell} item={row.item} itemKey={row.key} />
        ),
      )}
    </div>
  );
}
