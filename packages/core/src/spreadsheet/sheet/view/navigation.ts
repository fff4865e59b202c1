import { forEachShown } from '../cells/filled.js';
import {
  type AxisName,
  type CellPosition,
  type CellRange,
  cellRange,
  lastOf,
  sameRange,
  union,
  withSpan,
  crossAxis,
} from '../ranges.js';
import type { SheetState } from '../state.js';
import type { MoveDirection } from './selection.js';
import type { SheetView } from './sheet-view.js';

export function isFilled(state: SheetState, position: CellPosition): boolean {
  const { row, column } = state.view.modelCellAt(position);
  return state.contentAt(row, column) !== undefined;
}

/** Returns the next cell beyond `from` and any merge that it is in, or `undefined` at the edge of the view. */
export function neighbour(view: SheetView, from: CellPosition, [axis, step]: MoveDirection): CellPosition | undefined {
  const box = view.parts.at(from.row, from.column) ?? cellRange(from);
  const index = step > 0 ? lastOf(box, axis) + 1 : box[axis] - 1;
  if (index < 0 || index >= view[axis].length) return undefined;
  return axis === 'row' ? { row: index, column: from.column } : { row: from.row, column: index };
}

/** Returns the cell that Ctrl+arrow moves to: the end of the filled run, else the next filled cell, else the edge. */
export function edgeOfData(state: SheetState, from: CellPosition, direction: MoveDirection): CellPosition {
  const { view, contents } = state;
  const filled = (position: CellPosition): boolean => {
    const { row, column } = view.modelCellAt(position);
    return contents.at(state.row.idAt(row), state.column.idAt(column)) !== undefined;
  };
  let at = neighbour(view, from, direction);
  if (!at) return from;
  const inData = filled(from) && filled(at);
  for (let next = neighbour(view, at, direction); next; next = neighbour(view, at, direction)) {
    if (inData ? !filled(next) : filled(at)) break;
    at = next;
  }
  return at;
}

/** The last row and the last column of the view that hold anything. */
export function lastUsedCell(state: SheetState): CellPosition {
  const { view } = state;
  const last = { row: 0, column: 0 };
  forEachShown(state, [view.fullRange], (_, row, column) => {
    last.row = Math.max(last.row, view.row.indexOf(row));
    last.column = Math.max(last.column, view.column.indexOf(column));
  });
  return last;
}

/**
 * Searches the row or column `index` of the view for a filled cell that touches `region`, corners included. Returns a
 * position along that line, or -1 if there is no such cell. The search starts at `hint`.
 */
function findFilled(state: SheetState, region: CellRange, axis: AxisName, index: number, hint: number): number {
  const { view, contents } = state;
  const other = crossAxis(axis);
  const first = Math.max(region[other] - 1, 0);
  const count = Math.min(lastOf(region, other) + 2, view[other].length) - first;
  if (axis === 'column' && contents.scanCostOf(state.column.idAt(view.column.at(index))) < count) {
    const strip = { row: first, column: index, rowCount: count, columnCount: 1 };
    let isAnyFilled = false;
    forEachShown(state, [strip], () => {
      isAnyFilled = true;
    });
    return isAnyFilled ? hint : -1;
  }
  for (let tried = 0; tried < count; tried++) {
    const lane = first + ((hint - first + tried) % count);
    if (isFilled(state, axis === 'row' ? { row: index, column: lane } : { row: lane, column: index })) return lane;
  }
  return -1;
}

const SIDES: readonly MoveDirection[] = [
  ['column', -1],
  ['column', 1],
  ['row', -1],
  ['row', 1],
];

/** The block of filled cells around `cell`, bounded by empty rows and columns. */
export function regionAround(state: SheetState, cell: CellPosition): CellRange {
  const { view } = state;
  let region = cellRange(cell);
  // A line is most often filled at the same position as the previous line, so each search starts there.
  const hints = { row: cell.column, column: cell.row };
  for (let before: CellRange | undefined; !before || !sameRange(before, region);) {
    before = region;
    for (const [axis, step] of SIDES) {
      for (;;) {
        const index = step > 0 ? lastOf(region, axis) + 1 : region[axis] - 1;
        const isInside = index >= 0 && index < view[axis].length;
        const lane = isInside ? findFilled(state, region, axis, index, hints[axis]) : -1;
        if (lane < 0) break;
        hints[axis] = lane;
        region = union(region, withSpan(region, axis, [index, 1]));
      }
    }
  }
  return region;
}
