import type { ColumnSort, Key } from '@rolltop/core';
import type { GridPosition } from '@rolltop/core/internal/base';
import { cycleSort } from '@rolltop/core/internal/collections';
import { isCommand } from '../../base/keyboard/keys.js';
import { type InputBehaviour, type CollectionState, isPress, itemIn } from '../collection/collection-state.js';
import { elementAt, HEADER_ROW } from '../collection/places.js';
import { CHECKBOX_COLUMN } from './columns/checkbox-column.js';
import type { ResolvedColumn } from './columns/define-column.js';
import type { ExclusionState } from './summaries/use-exclusions.js';
import type { TableSetup } from './use-table-state.js';

interface HeaderInputOptions<Item, ItemKey extends Key> {
  readonly columns: readonly ResolvedColumn<Item>[];
  readonly sort: readonly ColumnSort[];
  readonly setup: TableSetup;
  readonly exclusions: ExclusionState<ItemKey>;
  togglesExclusion(column: ResolvedColumn<Item>): boolean;
}

/** Handles presses on column and row headers: sorting, select all, exclusion from summaries, menus and filters. */
export function headerInput<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  { columns, sort, setup, exclusions, togglesExclusion }: HeaderInputOptions<Item, ItemKey>,
): InputBehaviour {
  function press({ row, column: index }: GridPosition, shift: boolean, reason: 'keyboard' | 'pointer'): boolean {
    const column = columns[index];
    if (!column) return false;
    if (row !== HEADER_ROW) {
      if (!column.rowHeader || shift || itemIn(state, row) === undefined || !exclusions.toggleRow) return false;
      exclusions.toggleRow(state.view.keyAt(row));
      return true;
    }
    if (column === CHECKBOX_COLUMN && state.mode === 'multiple') state.commands.toggleAll();
    else if (togglesExclusion(column)) exclusions.toggleColumn!(column.id);
    else if (column.sortable !== false) setup.setSort(cycleSort(sort, column.id, shift), reason);
    return true;
  }

  function open(place: GridPosition, popups: readonly string[]): boolean {
    const header = elementAt(state.viewport, place, true);
    const button = popups.map((popup) => header?.querySelector<HTMLElement>(`[aria-haspopup=${popup}]`)).find(Boolean);
    button?.click();
    return Boolean(button);
  }

  return {
    onKey(event, from) {
      if (isPress(event)) return press(from, event.shiftKey, 'keyboard');
      if (from.row !== HEADER_ROW) return false;
      if (event.altKey && event.key === 'ArrowDown') return open(from, ['menu', 'dialog']);
      return isCommand(event) && event.key === 'Enter' && open(from, ['dialog']);
    },
    onClick: (event, place) =>
      (place.row === HEADER_ROW || !isCommand(event)) && press(place, event.shiftKey, 'pointer'),
  };
}
