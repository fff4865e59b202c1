import type { CellPosition, SheetSelection } from '@rolltop/core';
import {
  cellRange,
  clampCell,
  edgeOfData,
  extendTo,
  farCorner,
  type Heading,
  lastOf,
  lastUsedCell,
  neighbour,
  selectCell,
  union,
  withLastRange,
} from '@rolltop/core/internal/spreadsheet';
import type { KeyboardEvent } from 'react';
import { isCommand, logicalKey } from '../../../base/keyboard/keys.js';
import type { Controls } from './controls.js';

export const ARROWS: Readonly<Record<string, Heading | undefined>> = {
  ArrowUp: ['row', -1],
  ArrowDown: ['row', 1],
  ArrowLeft: ['column', -1],
  ArrowRight: ['column', 1],
};

/** Selects by keyboard, and names a range to a screen reader. A lone cell is read out as it takes focus. */
export function selectByKey({ state, view, select, announce, translate }: Controls, next: SheetSelection): void {
  select(next, 'keyboard');
  const range = next.ranges.at(-1)!;
  const labelAt = (row: number, column: number): string => state.labelOf(view.row.at(row), view.column.at(column));
  const first = labelAt(range.row, range.column);
  const last = labelAt(lastOf(range, 'row'), lastOf(range, 'column'));
  if (first !== last) announce(translate('spreadsheet.selected', { first, last }));
}

function headingOf(key: string, altKey: boolean): Heading | undefined {
  if (key === 'PageUp' || key === 'PageDown') return [altKey ? 'column' : 'row', key === 'PageUp' ? -1 : 1];
  return altKey ? undefined : ARROWS[key];
}

/** Arrows, the Page keys, Home and End, each with Shift to extend. Returns whether the key was one of them. */
export function moveByKey(controls: Controls, event: KeyboardEvent): boolean {
  const { state, view, selection, scroll } = controls;
  const key = logicalKey(event);
  const far = isCommand(event);
  const extending = event.shiftKey;
  const heading = headingOf(key, event.altKey);
  const from = extending ? farCorner(view, selection, heading) : selection.active;

  let to: CellPosition;
  if (key === 'Home') to = { row: far ? 0 : from.row, column: 0 };
  else if (key === 'End') to = far ? lastUsedCell(state) : { row: from.row, column: view.column.length - 1 };
  else if (!heading || (far && key.startsWith('Page'))) return false;
  else if (key.startsWith('Page')) {
    to = clampCell(view, { ...from, [heading[0]]: scroll.turnPage(heading[0], from[heading[0]], heading[1]) });
  } else if (far) to = edgeOfData(state, from, heading);
  else if (extending) to = clampCell(view, { ...from, [heading[0]]: from[heading[0]] + heading[1] });
  else to = neighbour(view, from, heading) ?? from;

  if (!extending) controls.select(selectCell(view, to), 'keyboard');
  else if (heading) selectByKey(controls, extendTo(view, selection, heading, to[heading[0]]));
  else selectByKey(controls, withLastRange(selection, union(cellRange(selection.active), cellRange(to))));
  scroll.reveal(extending && heading ? { [heading[0]]: to[heading[0]] } : to);
  return true;
}
