import { createAdder } from '../../summaries/summarize.js';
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
  const adder = createAdder();
  let count = 0;
  eachShown(state, ranges, (content) => {
    count++;
    adder.add(valueOf(content));
  });
  const mean = adder.mean();
  return { count, sum: mean === null ? null : adder.sum(), mean };
}
