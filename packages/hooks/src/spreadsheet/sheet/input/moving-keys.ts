import type { CellPosition, SheetSelection } from '@rolltop/core';
import {
  cellRange,
  clampCell,
  edgeOfData,
  extendTo,
  farCorner,
  lastOf,
  lastUsedCell,
  type MoveDirection,
  neighbour,
  selectCell,
  union,
  withLastRange,
} from '@rolltop/core/internal/spreadsheet';
import type { KeyboardEvent } from 'react';
import { isCommand, logicalKey } from '../../../base/keyboard/keys.js';
import type { SheetViewport } from '../drawing/use-sheet-viewport.js';
import type { SheetContext } from '../use-sheet-context.js';
import type { SheetNotices } from '../use-sheet-notices.js';
import type { SheetSelectionState } from '../use-sheet-selection.js';

export const ARROWS: Readonly<Record<string, MoveDirection | undefined>> = {
  ArrowUp: ['row', -1],
  ArrowDown: ['row', 1],
  ArrowLeft: ['column', -1],
  ArrowRight: ['column', 1],
};

/** Selects by keyboard, and announces a range to a screen reader. A lone cell is read out as it takes focus. */
export function selectByKey(
  { state, view }: SheetContext,
  { select }: SheetSelectionState,
  notices: SheetNotices,
  next: SheetSelection,
): void {
  select(next, 'keyboard');
  const range = next.ranges.at(-1)!;
  const labelAt = (row: number, column: number): string => state.labelOf(view.row.at(row), view.column.at(column));
  const first = labelAt(range.row, range.column);
  const last = labelAt(lastOf(range, 'row'), lastOf(range, 'column'));
  if (first !== last) notices.announce('spreadsheet.selected', { first, last });
}

function directionOf(event: KeyboardEvent): MoveDirection | undefined {
  const key = logicalKey(event);
  if (key === 'PageUp' || key === 'PageDown') return [event.altKey ? 'column' : 'row', key === 'PageUp' ? -1 : 1];
  return event.altKey ? undefined : ARROWS[key];
}

/** The cell that a key leads to, or `undefined` if the key does not move. The Page keys also scroll. */
function destinationOf(
  { state, view }: SheetContext,
  { scrollPage }: SheetViewport,
  from: CellPosition,
  event: KeyboardEvent,
): CellPosition | undefined {
  const key = logicalKey(event);
  const jumps = isCommand(event);
  if (key === 'Home') return { row: jumps ? 0 : from.row, column: 0 };
  if (key === 'End') return jumps ? lastUsedCell(state) : { row: from.row, column: view.column.length - 1 };
  const direction = directionOf(event);
  if (!direction) return undefined;
  const [axis, step] = direction;
  if (key.startsWith('Page')) {
    return jumps ? undefined : clampCell(view, { ...from, [axis]: scrollPage(axis, from[axis], step) });
  }
  if (jumps) return edgeOfData(state, from, direction);
  if (event.shiftKey) return clampCell(view, { ...from, [axis]: from[axis] + step });
  return neighbour(view, from, direction) ?? from;
}

/** Arrows, the Page keys, Home and End, each with Shift to extend. Returns whether the key was handled. */
export function moveByKey(
  context: SheetContext,
  selectionState: SheetSelectionState,
  scroll: SheetViewport,
  notices: SheetNotices,
  event: KeyboardEvent,
): boolean {
  const { view } = context;
  const { selection, select } = selectionState;
  const direction = directionOf(event);
  const from = event.shiftKey ? farCorner(view, selection, direction) : selection.active;
  const to = destinationOf(context, scroll, from, event);
  if (!to) return false;

  if (!event.shiftKey) {
    select(selectCell(view, to), 'keyboard');
    scroll.reveal(to);
  } else if (direction) {
    const [axis] = direction;
    selectByKey(context, selectionState, notices, extendTo(view, selection, direction, to[axis]));
    scroll.reveal({ [axis]: to[axis] });
  } else {
    const range = union(cellRange(selection.active), cellRange(to));
    selectByKey(context, selectionState, notices, withLastRange(selection, range));
    scroll.reveal(to);
  }
  return true;
}
