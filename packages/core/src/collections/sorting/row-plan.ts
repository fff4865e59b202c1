import { type Items, type Key, sameValues } from '../../base/items/items.js';
import type { KeyedItems } from '../../base/items/keyed-items.js';
import { Job } from '../../base/scheduling/job.js';
import { CHUNK_SIZE, inChunks, indexesWhere, runToEnd, type Work } from '../../base/scheduling/work.js';
import { type SortCriterion, type SortCache, sortRows } from './sort-rows.js';

export interface PlanQuery<Item, ItemKey extends Key = Key> {
  readonly source: KeyedItems<Item, ItemKey>;
  readonly sort: readonly SortCriterion<Item>[];
  readonly filter: ((item: Item) => boolean) | undefined;
  readonly locale: string;
  /** A new object here signals that the same items may have been changed in place. */
  readonly revision?: object;
}

/**
 * The work that a query needs. Every new filter or sort function gets a pass over all rows. Inline functions are new on
 * every render, so a sample predicts whether the pass will change anything, and so whether to show the table as busy.
 */
export interface RowPlan<Item, ItemKey extends Key = Key> {
  readonly query: PlanQuery<Item, ItemKey>;
  /** The sorted columns, their directions and the locale. */
  readonly sortSignature: string;
  /**
   * The item count and the sample's keys. If two plans have the same signature, one's order can be used for the other.
   */
  readonly recordsSignature: string;
  /** The sample's sort order, and which of its items pass the filter. It only predicts the result, never decides it. */
  readonly sample: { readonly order: string; readonly matches: string };
  readonly sorting: Job<Uint32Array> | undefined;
  /** Shared by the plans that sort the same source by the same columns. */
  readonly memory: SortCache;
  readonly matching: Job<Uint8Array> | undefined;
  readonly progress: MatchProgress;
  /** The source indexes to show, in order, or `undefined` to show all items in their given order. */
  readonly order: Job<Uint32Array | undefined>;
}

/** The progress of a filter's pass. `matches` is valid for the first `count` rows. */
interface MatchProgress {
  matches: Uint8Array | undefined;
  count: number;
}

const SAMPLE_SIZE = 64;

/** A few items from all over `source`, on which two functions can be compared without a pass over it. */
export function sampleOf<Item>(source: Items<Item>): Item[] {
  const length = Math.min(source.length, SAMPLE_SIZE);
  return Array.from({ length }, (_, at) => source.at(Math.floor((at * source.length) / length))!);
}

function* matchRows<Item>(
  source: KeyedItems<Item>,
  filter: (item: Item) => boolean,
  progress: MatchProgress,
): Work<Uint8Array> {
  const matches = new Uint8Array(source.length);
  progress.matches = matches;
  yield* inChunks(source.length, CHUNK_SIZE, (from, to) => {
    for (let row = from; row < to; row++) if (filter(source.at(row))) matches[row] = 1;
    progress.count = to;
  });
  return matches;
}

function* combine(sorting?: Job<Uint32Array>, matching?: Job<Uint8Array>): Work<Uint32Array | undefined> {
  if (sorting) yield* sorting.run();
  const sorted = sorting?.result;
  if (!matching) return sorted;
  yield* matching.run();
  const matches = matching.result;
  const rows = yield* indexesWhere(matches.length, (at) => matches[sorted ? sorted[at]! : at] === 1);
  if (!sorted) return rows;
  yield* inChunks(rows.length, CHUNK_SIZE, (from, to) => {
    for (let at = from; at < to; at++) rows[at] = sorted[rows[at]!]!;
  });
  return rows;
}

function sameCriteria<Item>(a: readonly SortCriterion<Item>[], b: readonly SortCriterion<Item>[]): boolean {
  return a.every(({ read, compare }, level) => read === b[level]!.read && compare === b[level]!.compare);
}

/**
 * Returns the plan for `query`, reusing the work of `previous` that is still valid. If all of it is valid, returns
 * `previous` itself.
 */
export function revisePlan<Item, ItemKey extends Key>(
  previous: RowPlan<Item, ItemKey> | undefined,
  query: PlanQuery<Item, ItemKey>,
): RowPlan<Item, ItemKey> {
  const { source, sort, filter, locale } = query;
  const reusable =
    previous?.query.source === source && previous.query.revision === query.revision ? previous : undefined;
  const sortSignature =
    sort.length > 0 ? JSON.stringify([locale, sort.map(({ id, descending }) => [id, descending])]) : '';
  const sameFilter = reusable && reusable.query.filter === filter;
  const sameSort = reusable?.sortSignature === sortSignature && sameCriteria(reusable.query.sort, sort);
  if (sameFilter && sameSort) return reusable;

  const items = sort.length > 0 || filter ? sampleOf(source) : [];
  const order = sort.length > 0 ? runToEnd(sortRows(items, sort, locale)).join() : '';
  // Values are cached only once a sort is repeated, so a table with stable functions uses no memory for them.
  const memory =
    previous?.query.source === source && previous.sortSignature === sortSignature ? previous.memory : undefined;
  let sorting: Job<Uint32Array> | undefined;
  if (sameSort) sorting = reusable.sorting;
  else if (sort.length > 0) sorting = new Job(sortRows(source, sort, locale, memory));
  const progress = sameFilter ? reusable.progress : { matches: undefined, count: 0 };
  const matching = sameFilter ? reusable.matching : filter && new Job(matchRows(source, filter, progress));
  return {
    query,
    sortSignature,
    recordsSignature: JSON.stringify([source.length, items.map((item) => source.keyOf(item))]),
    sample: { order, matches: filter ? items.map((item) => (filter(item) ? 1 : 0)).join('') : '' },
    sorting,
    memory: memory ?? {},
    matching,
    progress,
    order: new Job(combine(sorting, matching)),
  };
}

/** Whether two plans ask for the same rows, as far as the sample shows. */
export function plansMatchOnSample<Item>(a: RowPlan<Item>, b: RowPlan<Item>): boolean {
  const sameSample = a.sample.order === b.sample.order && a.sample.matches === b.sample.matches;
  return a.sortSignature === b.sortSignature && a.recordsSignature === b.recordsSignature && sameSample;
}

/**
 * Whether the filters of `plan` and `settled` disagree on any row that `plan` has tested so far, starting at `from`.
 */
export function matchesDiffer<Item>(settled: RowPlan<Item>, plan: RowPlan<Item>, from: number): boolean {
  const before = settled.progress.matches;
  const { matches, count } = plan.progress;
  if (!before || !matches) return false;
  return !sameValues(before.subarray(from, count), matches.subarray(from, count));
}
