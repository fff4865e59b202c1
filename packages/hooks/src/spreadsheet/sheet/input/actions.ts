import type { CellPosition, CellRange } from '@rolltop/core';
import {
  type AxisName,
  cellRange,
  fillWith,
  isFilled,
  lastOf,
  spanOf,
  union,
  withSpan,
} from '@rolltop/core/internal/spreadsheet';
import type { Controls } from './controls.js';

export function clearSelection({ sheet, selection, options, tell }: Controls): void {
  const clear = (): void => void tell(sheet.clear(selection.ranges));
  if (options.actions?.delete) options.actions.delete(selection, clear);
  else clear();
}

/** Ticks or unticks a boolean cell, with the rest of `ranges` if all is in its column. Returns whether it is one. */
export function toggle(
  { state, view, tell }: Controls,
  place: CellPosition,
  ranges: readonly CellRange[] = [],
): boolean {
  const { row, column } = view.sourceAt(place);
  if (state.settingsAt(row, column).type?.kind !== 'boolean') return false;
  const value = state.valueAt(row, column) !== true;
  const together =
    ranges.length > 0 && ranges.every((range) => range.column === place.column && range.columnCount === 1);
  tell(
    state.change('edit', () => fillWith(state, together ? ranges : [cellRange(place)], { text: String(value), value })),
  );
  return true;
}

/** Undoes or redoes, and shows the cells that it changed. */
export function travel(
  { sheet, state, select, scroll, tell, announce, translate }: Controls,
  way: 'undo' | 'redo',
): void {
  let changed: CellRange | undefined;
  const stop = sheet.subscribe(({ cells }) => {
    for (const cell of cells) {
      const place = state.merges.at(cell.row, cell.column)
        ? state.view.placeOf(cell)
        : { row: state.view.row.indexOf(cell.row), column: state.view.column.indexOf(cell.column) };
      if (place && place.row >= 0 && place.column >= 0) changed = union(changed ?? cellRange(place), cellRange(place));
    }
  });
  try {
    if (!sheet[way]()) return;
  } finally {
    stop();
  }
  tell();
  announce(translate(way === 'undo' ? 'spreadsheet.undone' : 'spreadsheet.redone'));
  if (!changed) return;
  const active = { row: changed.row, column: changed.column };
  select({ active, ranges: [changed] }, 'edit');
  scroll.reveal(active);
}

/** Copies the first line of the last range over the rest of it, or the line before over a range of one. */
export function fillAlong({ sheet, selection, tell }: Controls, name: AxisName): void {
  const range = selection.ranges.at(-1)!;
  const [start, count] = spanOf(range, name);
  const first = count > 1 ? start : start - 1;
  const source = withSpan(range, name, [first, 1]);
  if (first >= 0) tell(sheet.fill(source, union(source, range), 'copy'));
}

/** The filled start of a range that is empty further on, from which a series could go on. */
export function seedOf({ state }: Controls, range: CellRange): CellRange | undefined {
  const name = range.rowCount >= range.columnCount ? 'row' : 'column';
  let end = range[name];
  while (end <= lastOf(range, name) && isFilled(state, { ...range, [name]: end })) end++;
  return end > range[name] && end <= lastOf(range, name)
    ? withSpan(range, name, [range[name], end - range[name]])
    : undefined;
}

/** Fills down as far as the column beside the selection has values, as a double click on the handle does. */
export function fillBeside({ sheet, state, view, selection, select, tell }: Controls): void {
  const source = selection.ranges[0]!;
  const reach = (column: number): number => {
    let row = source.row + source.rowCount;
    while (column >= 0 && column < view.column.length && row < view.row.length && isFilled(state, { row, column })) {
      row++;
    }
    return row;
  };
  const target = {
    ...source,
    rowCount: Math.max(reach(source.column - 1), reach(source.column + source.columnCount)) - source.row,
  };
  tell(sheet.fill(source, target));
  select({ ...selection, ranges: [target] }, 'edit');
}
