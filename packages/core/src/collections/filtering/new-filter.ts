import { type Items, sameValues } from '../../base/items/items.js';
import { type RowPlan, sampleOf } from '../sorting/row-plan.js';

type OptionalItemFilter<Item> = ((item: Item) => boolean) | undefined;

/**
 * Filters that disagree on a smaller share of rows count as one filter that drifts, such as "the last five minutes".
 */
const MIN_DISAGREEMENT = 1 / 8;

/**
 * Whether two filters clearly differ, judging by a sample of the rows that each has shown. It is used when the items
 * have changed too, so that results cannot be compared. The answer only decides where the view scrolls to.
 */
export function filtersDisagree<Item>(
  a: OptionalItemFilter<Item>,
  b: OptionalItemFilter<Item>,
  shown: readonly Items<Item>[],
): boolean {
  if (a === b) return false;
  const passes = (filter: OptionalItemFilter<Item>, item: Item): boolean => !filter || Boolean(filter(item));
  try {
    const passing = shown.flatMap((rows) => sampleOf(rows)).filter((item) => passes(a, item) || passes(b, item));
    const differing = passing.filter((item) => passes(a, item) !== passes(b, item));
    return differing.length > passing.length * MIN_DISAGREEMENT;
  } catch {
    // A filter that throws is assumed to have been written for items of another type, and so to be a different filter.
    return true;
  }
}

/** Whether two finished plans have different filters. `shown` has the rows that each plan showed. */
export function isNewFilter<Item>(a: RowPlan<Item>, b: RowPlan<Item>, shown: readonly Items<Item>[]): boolean {
  if (a.query.source !== b.query.source || a.query.revision !== b.query.revision) {
    return filtersDisagree(a.query.filter, b.query.filter, shown);
  }
  const before = a.matching?.result;
  const after = b.matching?.result;
  return before && after ? !sameValues(before, after) : Boolean((before ?? after)?.includes(0));
}
