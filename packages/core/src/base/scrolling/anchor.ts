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

/** How far rows are looked for beyond the change in their number, since some may have come while others went. */
const EXTRA_REACH = 10_000;
/** Rows that are made on demand can number a billion, and the search runs within a render. */
const MAX_REACH = 1_000_000;

/** Where those of `inView` that are still near have come to be, in their previous order. */
function findShifts(inView: readonly RowInView[], rows: KeyedRows, growth: number): RowShift[] {
  const wanted = new Map(inView.map(({ key, index }) => [key, index]));
  const found: RowShift[] = [];
  function look(to: number): void {
    if (to < 0 || to >= rows.length) return;
    const key = rows.keyAt(to);
    const from = wanted.get(key);
    if (from === undefined) return;
    wanted.delete(key);
    found.push({ from, to });
  }

  // Most often all of the change lies above the view.
  for (const { index } of inView) look(index + growth);
  const start = inView[0]!.index;
  const reach = Math.min(Math.abs(growth) + EXTRA_REACH, MAX_REACH);
  for (let distance = 0; distance < reach && wanted.size > 0; distance++) {
    look(start + distance);
    look(start - distance - 1);
  }
  return found.sort((a, b) => a.from - b.from);
}

/**
 * The row that the view should follow once `rows` have replaced `previousLength` others, of which `inView` showed.
 * There is none if the first has stayed, if all have gone, or if they have been put in another order.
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
  // A row that has left its neighbour, as under a sort when its value changes, must not take the view with it.
  const steady = gaps.indexOf(1);
  if (steady === -1) return reversals === 0 ? shifts[0] : undefined;
  return shifts[steady];
}
