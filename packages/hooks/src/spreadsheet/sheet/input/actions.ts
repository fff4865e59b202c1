import type { CellPosition, CellRange, Sheet, SheetSelection } from '@rolltop/core';
import {
  type AxisName,
  cellRange,
  fillWith,
  isFilled,
  lastOf,
  type SheetState,
  spanOf,
  union,
  withSpan,
} from '@rolltop/core/internal/spreadsheet';
import type { SheetViewport } from '../drawing/use-sheet-viewport.js';
import type { SheetContext } from '../use-sheet-context.js';
import type { SheetNotices } from '../use-sheet-notices.js';
import type { SheetSelectionState } from '../use-sheet-selection.js';

export function clearSelection(
  { sheet, options }: SheetContext,
  selection: SheetSelection,
  notices: SheetNotices,
): void {
  function clear(): void {
    notices.showOutcome(sheet.clear(selection.ranges));
  }
  if (options.actions?.delete) options.actions.delete(selection, clear);
  else clear();
}

/** Toggles a boolean cell, and the rest of `ranges` if they are all in its column. Returns `false` for other cells. */
export function toggleCheckbox(
  { state, view }: SheetContext,
  notices: SheetNotices,
  position: CellPosition,
  ranges: readonly CellRange[] = [],
): boolean {
  const { row, column } = view.modelCellAt(position);
  if (state.settingsAt(row, column).type?.kind !== 'boolean') return false;
  const value = state.valueAt(row, column) !== true;
  const isOneColumn =
    ranges.length > 0 && ranges.every((range) => range.column === position.column && range.columnCount === 1);
  const targets = isOneColumn ? ranges : [cellRange(position)];
  notices.showOutcome(state.change('edit', () => fillWith(state, targets, { text: String(value), value })));
  return true;
}

/** Undoes or redoes a step, then selects and reveals the cells that changed. */
export function undoOrRedo(
  { sheet, state }: SheetContext,
  { select }: SheetSelectionState,
  { reveal }: SheetViewport,
  notices: SheetNotices,
  command: 'undo' | 'redo',
): void {
  let changed: CellRange | undefined;
  const unsubscribe = sheet.subscribe(({ cells }) => {
    for (const cell of cells) {
      const position = state.merges.at(cell.row, cell.column)
        ? state.view.viewPositionOf(cell)
        : { row: state.view.row.indexOf(cell.row), column: state.view.column.indexOf(cell.column) };
      if (!position || position.row < 0 || position.column < 0) continue;
      changed = union(changed ?? cellRange(position), cellRange(position));
    }
  });
  try {
    if (!sheet[command]()) return;
  } finally {
    unsubscribe();
  }
  notices.dismiss();
  notices.announce(command === 'undo' ? 'spreadsheet.undone' : 'spreadsheet.redone');
  if (!changed) return;
  const active = { row: changed.row, column: changed.column };
  select({ active, ranges: [changed] }, 'edit');
  reveal(active);
}

/** Copies the first row or column of the last range over the rest. A range of one line copies the line before it. */
export function fillFromFirstLine(
  sheet: Sheet,
  selection: SheetSelection,
  notices: SheetNotices,
  name: AxisName,
): void {
  const range = selection.ranges.at(-1)!;
  const [start, count] = spanOf(range, name);
  const first = count > 1 ? start : start - 1;
  const source = withSpan(range, name, [first, 1]);
  if (first >= 0) notices.showOutcome(sheet.fill(source, union(source, range), 'copy'));
}

/** Returns the filled cells at the start of a range, if an empty cell follows them. A series can continue from them. */
export function seriesSourceIn(state: SheetState, range: CellRange): CellRange | undefined {
  const name = range.rowCount >= range.columnCount ? 'row' : 'column';
  let end = range[name];
  while (end <= lastOf(range, name) && isFilled(state, { ...range, [name]: end })) end++;
  return end > range[name] && end <= lastOf(range, name)
    ? withSpan(range, name, [range[name], end - range[name]])
    : undefined;
}

/** Fills down as far as an adjacent column has values. A double click on the fill handle does this. */
export function autoFillDown(
  { sheet, state, view }: SheetContext,
  { selection, select }: SheetSelectionState,
  notices: SheetNotices,
): void {
  const source = selection.ranges[0]!;
  const firstEmptyRow = (column: number): number => {
    let row = source.row + source.rowCount;
    while (column >= 0 && column < view.column.length && row < view.row.length && isFilled(state, { row, column })) {
      row++;
    }
    return row;
  };
  const end = Math.max(firstEmptyRow(source.column - 1), firstEmptyRow(source.column + source.columnCount));
  const target = { ...source, rowCount: end - source.row };
  notices.showOutcome(sheet.fill(source, target));
  select({ ...selection, ranges: [target] }, 'edit');
}
