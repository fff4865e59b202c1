import type { Items } from '../../base/items/items.js';
import { CHUNK_SIZE, inChunks, type Work } from '../../base/scheduling/work.js';
import { isBlankValue, toSortable } from './sort-values.js';

export interface SortCriterion<Item> {
  /** Identifies the criterion across renders, in which its functions may be recreated. */
  readonly id: string;
  readonly descending: boolean;
  readonly read: (item: Item) => unknown;
  /** Orders two values that are not empty, ascending. */
  readonly compare?: (a: unknown, b: unknown) => number;
}

/** A criterion's value for each row. Numbers are in `numbers`, with NaN for a blank, and other values in `others`. */
export interface ColumnValues {
  readonly numbers: Float64Array;
  readonly others: unknown[] | undefined;
  readonly compare: SortCriterion<never>['compare'];
}

/** Reads each value once. */
export function* readValues<Item>(items: Items<Item>, { read, compare }: SortCriterion<Item>): Work<ColumnValues> {
  const numbers = new Float64Array(items.length);
  let others: unknown[] | undefined;
  yield* inChunks(items.length, CHUNK_SIZE, (from, to) => {
    for (let row = from; row < to; row++) {
      const value = read(items.at(row)!);
      // Numbers are checked first, because a short loop body lets the processor fetch several items at once.
      if (typeof value === 'number') numbers[row] = value;
      else if (isBlankValue(value)) numbers[row] = NaN;
      else {
        const sortable = compare ? value : toSortable(value);
        if (typeof sortable === 'number') numbers[row] = sortable;
        else {
          others ??= new Array<unknown>(items.length);
          others[row] = sortable;
        }
      }
    }
  });
  return { numbers, others, compare };
}

/**
 * Whether reading `items` again gives the `known` values. An object never counts as the same, since it may have been
 * changed in place.
 */
export function* hasSameValues<Item>(
  items: Items<Item>,
  { read, compare }: SortCriterion<Item>,
  known: ColumnValues,
): Work<boolean> {
  let same = compare === known.compare;
  yield* inChunks(items.length, CHUNK_SIZE, (from, to) => {
    for (let row = from; row < to && same; row++) {
      const value = read(items.at(row)!);
      let sortable: unknown = NaN;
      if (!isBlankValue(value)) sortable = compare ? value : toSortable(value);
      same = typeof sortable !== 'object' && Object.is(sortable, known.others?.[row] ?? known.numbers[row]);
    }
  });
  return same;
}
