import { type CellRange, holds, type Span } from '../ranges.js';
import type { SheetState } from '../state.js';
import type { CellGrid } from '../storage/cell-grid.js';
import type { Content } from './content.js';

type Visit<Value> = (value: Value, row: number, column: number) => void;

/** Visits what `grid` holds in a model range. It costs the lesser of the range's size and what its columns hold. */
export function eachIn<Value>(state: SheetState, grid: CellGrid<Value>, range: CellRange, visit: Visit<Value>): void {
  const ids = grid.columnIds();
  const columns = state.column.indexesOf(ids).filter((column) => holds(range, range.row, column));
  for (const column of columns) {
    const columnId = state.column.idAt(column);
    if (range.rowCount > grid.weightOf(columnId)) {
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

export function wholeOf(state: SheetState): CellRange {
  return { row: 0, column: 0, rowCount: state.row.count, columnCount: state.column.count };
}

/** From the first cell to the last row and the last column that hold a value or a merge. */
export function usedRange(state: SheetState): CellRange {
  let [rowCount, columnCount] = [0, 0];
  const reach = (rows: number, columns: number): void => {
    rowCount = Math.max(rowCount, rows);
    columnCount = Math.max(columnCount, columns);
  };
  eachIn(state, state.contents, wholeOf(state), (_, row, column) => reach(row + 1, column + 1));
  for (const merge of state.merges.all) reach(merge.row + merge.rowCount, merge.column + merge.columnCount);
  return { row: 0, column: 0, rowCount, columnCount };
}

/** Visits, by model indexes and once each, the filled cells that show in some ranges of the view. */
export function eachShown(state: SheetState, ranges: readonly CellRange[], visit: Visit<Content>): void {
  const { view, merges, contents } = state;
  const hasMerges = merges.all.size > 0;
  ranges.forEach((range, at) => {
    const earlier = ranges.slice(0, at);
    const columns: Span[] = view.column.slice(range.column, range.column + range.columnCount);
    const rows = view.row.slice(range.row, range.row + range.rowCount);
    // Under a sort, a tall range is many short stretches of the model, and one pass over it all is quicker.
    for (const [row, rowCount] of rows.length > 256 ? [[0, state.row.count] as const] : rows) {
      for (const [column, columnCount] of columns) {
        eachIn(state, contents, { row, column, rowCount, columnCount }, (content, modelRow, modelColumn) => {
          if (hasMerges && merges.at(modelRow, modelColumn)) return;
          const [down, along] = [view.row.indexOf(modelRow), view.column.indexOf(modelColumn)];
          if (!holds(range, down, along) || (at > 0 && earlier.some((other) => holds(other, down, along)))) return;
          visit(content, modelRow, modelColumn);
        });
      }
    }
  });
  for (const { row, column } of new Set(
    ranges.flatMap((range) => view.parts.touching(range)).map(({ merge }) => merge),
  )) {
    const content = state.contentAt(row, column);
    if (content !== undefined) visit(content, row, column);
  }
}
