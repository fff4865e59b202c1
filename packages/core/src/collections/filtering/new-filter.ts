import { type Items, sameValues } from '../../base/items/items.js';
import { type RowPlan, sampleOf } from '../sorting/row-plan.js';

type Filter<Item> = ((item: Item) => boolean) | undefined;

/** Less than this is drift, as of a filter for the last five minutes. */
const LEAST_DISAGREEMENT = 1 / 8;

/**
 * Whether two filters are plainly not the same, going by some of the rows that each has shown. It serves where the items
 * have changed too, so that results cannot be compared, and decides only where the view scrolls to.
 */
export function filtersDisagree<Item>(a: Filter<Item>, b: Filter<Item>, shown: readonly Items<Item>[]): boolean {
  if (a === b) return false;
  const passes = (filter: Filter<Item>, item: Item): boolean => !filter || Boolean(filter(item));
  try {
    const passing = shown.flatMap((rows) => sampleOf(rows)).filter((item) => passes(a, item) || passes(b, item));
    const disputed = passing.filter((item) => passes(a, item) !== passes(b, item));
    return disputed.length > passing.length * LEAST_DISAGREEMENT;
  } catch {
    // One of them was written for items of another kind.
    return true;
  }
}

/** Whether two finished plans, which showed these rows, have different filters. */
export function isNewFilter<Item>(a: RowPlan<Item>, b: RowPlan<Item>, shown: readonly Items<Item>[]): boolean {
  if (a.query.source !== b.query.source || a.query.revision !== b.query.revision) {
    return filtersDisagree(a.query.filter, b.query.filter, shown);
  }
  const before = a.matching?.result;
  const after = b.matching?.result;
  return before && after ? !sameValues(before, after) : Boolean((before ?? after)?.includes(0));
}
