import type { Key } from '@rolltop/core';
import type { GridPosition } from '@rolltop/core/internal/base';
import { type InputBehaviour, type CollectionState, isPress } from '../../collection/collection-state.js';
import { HEADER_ROW } from '../../collection/places.js';
import { moveTo } from '../../collection/use-collection-focus.js';
import type { ResolvedColumn } from '../columns/define-column.js';
import type { TableSetup } from '../use-table-state.js';

/** The columns that filter the rows although their headers, which would show that, are hidden. */
export function hiddenFilteredColumns<Item>(
  filters: TableSetup['filters'],
  columns: readonly ResolvedColumn<Item>[],
): ResolvedColumn<Item>[] {
  return columns.filter(({ id, hidden }) => hidden && filters.some(({ column }) => column === id));
}

/** A press on the footer's last row clears the filters of the hidden `columns`. */
export function hiddenFiltersInput<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  { filters, setFilters }: Pick<TableSetup, 'filters' | 'setFilters'>,
  columns: readonly ResolvedColumn<Item>[],
): InputBehaviour | undefined {
  if (columns.length === 0) return undefined;
  function press({ row }: GridPosition): boolean {
    if (row !== state.view.length + state.footerRows - 1) return false;
    setFilters(filters.filter(({ column }) => !columns.some(({ id }) => id === column)));
    // The cursor moves away, because the focused footer row is about to be removed.
    moveTo(state, { row: state.hasHeader || state.view.length === 0 ? HEADER_ROW : 0, column: 0 });
    return true;
  }
  return { onKey: (event, from) => isPress(event) && press(from), onClick: (_, place) => press(place) };
}
