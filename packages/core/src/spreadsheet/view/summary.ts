import { valueOf } from '../cells/content.js';
import { eachShown } from '../cells/filled.js';
import type { CellRange } from '../ranges.js';
import type { SheetState } from '../state.js';

export interface RangeSummary {
  /** How many cells are filled. */
  readonly count: number;
  /** Of the numbers among them, or `null` where there are none. */
  readonly sum: number | null;
  readonly mean: number | null;
}

/** A cell counts once however many of the view's ranges hold it, and a hidden one not at all. */
export function summarize(state: SheetState, ranges: readonly CellRange[]): RangeSummary {
  let [count, numbers, sum, lost] = [0, 0, 0, 0];
  eachShown(state, ranges, (content) => {
    const value = valueOf(content);
    count++;
    if (typeof value !== 'number') return;
    numbers++;
    // Neumaier's summation keeps what each addition rounds away.
    const next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  });
  if (numbers === 0) return { count, sum: null, mean: null };
  const total = Number.isFinite(sum) ? sum + lost : sum;
  const tidy = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  return { count, sum: tidy(total), mean: tidy(total / numbers) };
}
