import type { Key } from '../items/items.js';

/** A row that was at one index and is now at another. */
export interface RowShift {
  readonly from: number;
  readonly to: number;
}

export interface KeyedRows {
  readonly length: number;
  keyAt(index: number): Key;
}

export interface RowInView {
  readonly index: number;
  readonly key: Key;
}

/** How many rows to search beyond the change in row count, since rows may have been both added and removed. */
const EXTRA_SEARCH_DISTANCE = 10_000;
/** The limit of the search, which runs during a render. Rows made on demand can number a billion. */
const MAX_SEARCH_DISTANCE = 1_000_000;

/** The previous and new index of each row of `inView` that is still nearby, in their previous order. */
function findShifts(inView: readonly RowInView[], rows: KeyedRows, growth: number): RowShift[] {
  const wanted = new Map(inView.map(({ key, index }) => [key, index]));
  const found: RowShift[] = [];
  function checkIndex(to: number): void {
    if (to < 0 || to >= rows.length) return;
    const key = rows.keyAt(to);
    const from = wanted.get(key);
    if (from === undefined) return;
    wanted.delete(key);
    found.push({ from, to });
  }

  // Usually all rows were added or removed above the view, so that shift is tried first.
  for (const { index } of inView) checkIndex(index + growth);
  const start = inView[0]!.index;
  const maxDistance = Math.min(Math.abs(growth) + EXTRA_SEARCH_DISTANCE, MAX_SEARCH_DISTANCE);
  for (let distance = 0; distance < maxDistance && wanted.size > 0; distance++) {
    checkIndex(start + distance);
    checkIndex(start - distance - 1);
  }
  return found.sort((a, b) => a.from - b.from);
}

/**
 * The row to keep in place on screen when `rows` replace a list of `previousLength` rows, of which `inView` were
 * visible. Returns `undefined` if the first visible row has not moved, if all are gone, or if they were reordered.
 */
export function findAnchor(
  inView: readonly RowInView[],
  previousLength: number,
  rows: KeyedRows,
): RowShift | undefined {
  const [first] = inView;
  if (!first || (first.index < rows.length && rows.keyAt(first.index) === first.key)) return undefined;
  const shifts = findShifts(inView, rows, rows.length - previousLength);
  const gaps = shifts.slice(1).map(({ to }, at) => to - shifts[at]!.to);
  const reversals = gaps.filter((gap) => gap < 0).length;
  if (reversals > Math.max(gaps.length / 5, 1)) return undefined;
  // Prefer a row that is still next to its neighbour. The view must not follow a single row that a sort has moved away.
  const firstAdjacent = gaps.indexOf(1);
  if (firstAdjacent === -1) return reversals === 0 ? shifts[0] : undefined;
  return shifts[firstAdjacent];
}
