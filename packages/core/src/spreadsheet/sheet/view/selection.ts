import { clamp } from '../../../base/numbers/clamp.js';
import {
  crossAxis,
  AXES,
  type AxisName,
  type CellPosition,
  type CellRange,
  cellRange,
  contains,
  lastOf,
  overlaps,
  sameRange,
  spanOf,
  subtract,
  union,
  withSpan,
} from '../ranges.js';
import type { SheetView } from './sheet-view.js';

/** What is selected, in view indexes: as in Excel, it stays where it is on screen when rows are sorted or filtered. */
export interface SheetSelection {
  /** The cell that takes typing. */
  readonly active: CellPosition;
  /** The selected ranges. Shift extends the last one. */
  readonly ranges: readonly CellRange[];
}

/** A step of one row or column, forward or backward. */
export type MoveDirection = readonly [axis: AxisName, step: 1 | -1];

export function clampCell(view: SheetView, { row, column }: CellPosition): CellPosition {
  const within = (index: number, count: number): number => clamp(Math.trunc(index) || 0, 0, Math.max(count - 1, 0));
  return { row: within(row, view.row.length), column: within(column, view.column.length) };
}

/** Whether a range runs the whole length of an axis. */
export const spansAll = (view: SheetView, range: CellRange, axis: AxisName): boolean =>
  spanOf(range, axis)[1] === view[axis].length;

const isWholeLines = (view: SheetView, range: CellRange): boolean =>
  AXES.some((axis) => view[axis].length > 1 && spansAll(view, range, axis));

/**
 * Expands `range` to include the merges that it touches. Whole rows and columns are not expanded, or a title merged
 * across the sheet would make one column select them all.
 */
function expandToMerges(view: SheetView, range: CellRange): CellRange {
  return isWholeLines(view, range) ? range : view.parts.around(range);
}

export function selectCell(view: SheetView, cell: CellPosition): SheetSelection {
  const active = clampCell(view, cell);
  return { active, ranges: [view.boxAt(active)] };
}

/** Clamps `selection` to the view, and expands it to whole merges. */
export function fitSelection(view: SheetView, selection: SheetSelection): SheetSelection {
  const active = clampCell(view, selection.active);
  const ranges = selection.ranges.map((range) => {
    const last = { row: lastOf(range, 'row'), column: lastOf(range, 'column') };
    return expandToMerges(view, union(cellRange(clampCell(view, range)), cellRange(clampCell(view, last))));
  });
  return ranges.some((range) => contains(range, active.row, active.column))
    ? { active, ranges }
    : selectCell(view, active);
}

/**
 * Returns the parts of `ranges` outside `hole`. A merge that a part would split becomes a range of its own, because
 * that part would otherwise be expanded back over the hole.
 */
function piecesAround(view: SheetView, ranges: readonly CellRange[], hole: CellRange): CellRange[] {
  const merges = new Set<CellRange>();
  function trim(piece: CellRange): CellRange[] {
    if (isWholeLines(view, piece)) return [piece];
    const cut = view.parts.touching(piece).filter((merge) => !sameRange(union(piece, merge), piece));
    // Splitting at the middle merge keeps the recursion shallow beside a long run of merges.
    const merge = cut[Math.floor(cut.length / 2)];
    if (!merge) return [piece];
    if (!overlaps(merge, hole)) merges.add(merge);
    return subtract(piece, merge).flatMap(trim);
  }
  const pieces = ranges.flatMap((range) => subtract(range, hole)).flatMap(trim);
  return [...Array.from(merges, (merge) => view.boxAt(merge)), ...pieces];
}

/** Removes `hole`, and the merges that it touches, from a selection. Returns `undefined` if nothing would be left. */
export function deselect(
  view: SheetView,
  { active, ranges }: SheetSelection,
  hole: CellRange,
): SheetSelection | undefined {
  const left = piecesAround(view, ranges, expandToMerges(view, hole));
  const last = left.at(-1);
  const stays = left.some((range) => contains(range, active.row, active.column));
  return last && { active: stays ? active : { row: last.row, column: last.column }, ranges: left };
}

export function sameSelection(a: SheetSelection, b: SheetSelection): boolean {
  const sameRanges =
    a.ranges.length === b.ranges.length && a.ranges.every((range, at) => sameRange(range, b.ranges[at]!));
  return sameRanges && a.active.row === b.active.row && a.active.column === b.active.column;
}

export function withLastRange({ active, ranges }: SheetSelection, range: CellRange): SheetSelection {
  return { active, ranges: ranges.with(-1, range) };
}

/** Returns the corner that Shift moves, which is the corner of the last range furthest from the active cell. */
export function farCorner(view: SheetView, { active, ranges }: SheetSelection, toward?: MoveDirection): CellPosition {
  const range = ranges.at(-1)!;
  const box = view.boxAt(active);
  function end(axis: AxisName): number {
    const before = range[axis] < box[axis];
    const after = lastOf(range, axis) > lastOf(box, axis);
    if (axis !== toward?.[0] && spansAll(view, range, axis)) return active[axis];
    const atStart = before === after ? axis === toward?.[0] && toward[1] < 0 : before;
    return atStart ? range[axis] : lastOf(range, axis);
  }
  return { row: end('row'), column: end('column') };
}

/** Moves the far edge of the last range to `index`, or beyond it if a merge would leave the range unchanged. */
export function extendTo(
  view: SheetView,
  selection: SheetSelection,
  [axis, step]: MoveDirection,
  index: number,
): SheetSelection {
  const range = selection.ranges.at(-1)!;
  const from = selection.active[axis];
  for (let to = clamp(index, 0, view[axis].length - 1); to >= 0 && to < view[axis].length; to += step) {
    const next = expandToMerges(view, withSpan(range, axis, [Math.min(from, to), Math.abs(to - from) + 1]));
    if (!sameRange(next, range)) return withLastRange(selection, next);
    if ((to - from) * step > 0 && (to < range[axis] || to > lastOf(range, axis))) break;
  }
  return selection;
}

/** Moves the active cell within the selection as Tab and Enter do: along `axis`, wrapping, and on to the next range. */
export function cycleActiveCell(
  view: SheetView,
  { active, ranges }: SheetSelection,
  [axis, step]: MoveDirection,
): SheetSelection {
  const other = crossAxis(axis);
  const edge = (range: CellRange, name: AxisName): number => (step > 0 ? range[name] : lastOf(range, name));
  let range = ranges.findLast((each) => contains(each, active.row, active.column))!;
  const at = { ...active };
  for (;;) {
    const box = view.boxAt(at);
    at[axis] = step > 0 ? lastOf(box, axis) + 1 : box[axis] - 1;
    if (!contains(range, at.row, at.column)) {
      at[axis] = edge(range, axis);
      at[other] += step;
    }
    if (!contains(range, at.row, at.column)) {
      range = ranges.at((ranges.indexOf(range) + step) % ranges.length)!;
      at.row = edge(range, 'row');
      at.column = edge(range, 'column');
    }
    // Stop on a merge only once: on its first line within the range.
    if (at[other] === Math.max(view.boxAt(at)[other], range[other])) return { active: at, ranges };
  }
}
