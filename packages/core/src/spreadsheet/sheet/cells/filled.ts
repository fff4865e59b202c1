import { type AxisName, type CellRange, contains, indexesOf, type Span, spanOf, withSpan } from '../ranges.js';
import type { SheetState } from '../state.js';
import type { CellGrid } from '../storage/cell-grid.js';
import { RunList } from '../storage/run-list.js';
import type { CellContent } from './content.js';

type CellVisitor<Value> = (value: Value, row: number, column: number) => void;

/** The model columns of a range in which `grid` may hold something, in order. */
function columnsIn<Value>(state: SheetState, grid: CellGrid<Value>, range: CellRange): number[] {
  if (range.columnCount <= grid.columnCount) return indexesOf(spanOf(range, 'column'));
  return state.column.indexesOf(grid.columnIds()).filter((column) => contains(range, range.row, column));
}

/**
 * Visits the entries of `grid` in a model range. For each column it walks either the range's rows or the column's
 * entries, whichever are fewer.
 */
export function forEachInRange<Value>(
  state: SheetState,
  grid: CellGrid<Value>,
  range: CellRange,
  visit: CellVisitor<Value>,
): void {
  for (const column of columnsIn(state, grid, range)) {
    const columnId = state.column.idAt(column);
    if (range.rowCount > grid.scanCostOf(columnId)) {
      grid.each(columnId, (value, rowId) => {
        const row = state.row.indexOf(rowId);
        if (row >= range.row && row < range.row + range.rowCount) visit(value, row, column);
      });
      continue;
    }
    for (let row = range.row; row < range.row + range.rowCount; row++) {
      const value = grid.at(state.row.idAt(row), columnId);
      if (value !== undefined) visit(value, row, column);
    }
  }
}

/**
 * Visits the entries of `grid` in whole model rows or columns. The cost for each column is at most a scan of its
 * entries, however many spans there are.
 */
export function forEachInLines<Value>(
  state: SheetState,
  grid: CellGrid<Value>,
  name: AxisName,
  spans: readonly Span[],
  visit: CellVisitor<Value>,
): void {
  const whole = fullRangeOf(state);
  if (name === 'column') {
    return spans.forEach((span) => forEachInRange(state, grid, withSpan(whole, name, span), visit));
  }
  const rows = new RunList(spans);
  for (const column of columnsIn(state, grid, whole)) {
    const columnId = state.column.idAt(column);
    if (rows.length > grid.scanCostOf(columnId)) {
      grid.each(columnId, (value, rowId) => {
        const row = state.row.indexOf(rowId);
        if (rows.indexOf(row) >= 0) visit(value, row, column);
      });
      continue;
    }
    for (let at = 0; at < rows.length; at++) {
      const row = rows.at(at);
      const value = grid.at(state.row.idAt(row), columnId);
      if (value !== undefined) visit(value, row, column);
    }
  }
}

export function fullRangeOf(state: SheetState): CellRange {
  return { row: 0, column: 0, rowCount: state.row.count, columnCount: state.column.count };
}

/** Returns the range from the first cell to the last row and the last column that hold a value or a merge. */
export function usedRange(state: SheetState): CellRange {
  let rowCount = 0;
  let columnCount = 0;
  const reach = (rows: number, columns: number): void => {
    rowCount = Math.max(rowCount, rows);
    columnCount = Math.max(columnCount, columns);
  };
  forEachInRange(state, state.contents, fullRangeOf(state), (_, row, column) => reach(row + 1, column + 1));
  for (const merge of state.merges.all) reach(merge.row + merge.rowCount, merge.column + merge.columnCount);
  return { row: 0, column: 0, rowCount, columnCount };
}

/** Visits each filled cell that is visible in the view ranges `ranges`, once. `visit` receives model indexes. */
export function forEachShown(state: SheetState, ranges: readonly CellRange[], visit: CellVisitor<CellContent>): void {
  const { view, merges, contents } = state;
  const hasMerges = merges.all.size > 0;
  ranges.forEach((range, at) => {
    const earlier = ranges.slice(0, at);
    const rowEnd = Math.min(range.row + range.rowCount, view.row.length);
    const columnEnd = Math.min(range.column + range.columnCount, view.column.length);
    for (let viewColumn = range.column; viewColumn < columnEnd; viewColumn++) {
      const column = view.column.at(viewColumn);
      const columnId = state.column.idAt(column);
      const visitOnce = (content: CellContent | undefined, row: number, viewRow: number): void => {
        if (content === undefined || (hasMerges && merges.at(row, column))) return;
        if (at === 0 || !earlier.some((other) => contains(other, viewRow, viewColumn))) visit(content, row, column);
      };
      if (range.rowCount > contents.scanCostOf(columnId)) {
        contents.each(columnId, (content, rowId) => {
          const row = state.row.indexOf(rowId);
          const viewRow = view.row.indexOf(row);
          if (contains(range, viewRow, viewColumn)) visitOnce(content, row, viewRow);
        });
        continue;
      }
      for (let viewRow = range.row; viewRow < rowEnd; viewRow++) {
        const row = view.row.at(viewRow);
        visitOnce(contents.at(state.row.idAt(row), columnId), row, viewRow);
      }
    }
  });
  const shownParts = ranges.flatMap((range) => view.parts.touching(range));
  for (const { row, column } of new Set(shownParts.map(({ merge }) => merge))) {
    const content = state.contentAt(row, column);
    if (content !== undefined) visit(content, row, column);
  }
}
