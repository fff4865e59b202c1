import type { ColumnPin, SortDirection } from '@rolltop/core';
import { changeColumns } from '@rolltop/core/internal/collections';
import type { TableSetup } from '../use-table-state.js';
import type { ResolvedColumn } from './define-column.js';
import type { ArrangedColumns } from './use-column-layout.js';
import type { ColumnResize } from './use-column-resize.js';

/** The state and commands of one column, for its menu. */
export interface ColumnControl {
  readonly id: string;
  readonly label: string;
  readonly sort: SortDirection | undefined;
  readonly pinned: ColumnPin | null;
  /** Every column, hidden ones too. */
  readonly columns: readonly { readonly id: string; readonly label: string; readonly hidden: boolean }[];
  /** Absent where the column cannot be sorted. */
  readonly setSort: ((direction: SortDirection | null) => void) | undefined;
  readonly pin: (side: ColumnPin | null) => void;
  /** Fits the column's width to the rows on screen. Absent if the column cannot be resized. */
  readonly fit: (() => void) | undefined;
  readonly setHidden: (id: string, hidden: boolean) => void;
  /** Gives every column the place, width and visibility that the app declares. */
  readonly reset: () => void;
}

export interface ColumnParts<Item> {
  readonly setup: TableSetup;
  readonly columns: ArrangedColumns<Item>;
  readonly resize: ColumnResize;
}

export function columnControl<Item>(column: ResolvedColumn<Item>, parts: ColumnParts<Item>): ColumnControl {
  const { id, label, sortable = true, pinned = null } = column;
  const { setup, resize } = parts;
  const { all, shown, layout, commit } = parts.columns;
  const setSort = (direction: SortDirection | null): void =>
    setup.setSort(direction ? [{ column: id, direction }] : setup.sort.filter((level) => level.column !== id), 'menu');
  return {
    id,
    label,
    pinned,
    sort: setup.sort.find((level) => level.column === id)?.direction,
    columns: all.map((each) => ({ id: each.id, label: each.label, hidden: !shown.includes(each) })),
    setSort: sortable ? setSort : undefined,
    pin: (side) => commit(changeColumns(layout(), [{ id, pinned: side }]), 'pin'),
    fit: resize.allows(column) ? () => resize.fit(shown.indexOf(column)) : undefined,
    setHidden: (other, hidden) => commit(changeColumns(layout(), [{ id: other, hidden }]), 'hide'),
    reset: () => commit([], 'reset'),
  };
}
