import type { Items } from '../collection/items.js';
import { CHUNK, inChunks, type Work } from '../scheduling/work.js';
import { mergeSort } from './merge-sort.js';
import { notationOf, numbersIn } from './number-texts.js';
import { sortByNumbers } from './radix-sort.js';
import { sortRoughly } from './rough-text-order.js';
import { isEmpty, naturalOrder, toSortable } from './sort-values.js';

export interface SortCriterion<Item> {
  /** Tells criteria apart from one render to the next, when their functions are made anew. */
  readonly id: string;
  readonly descending: boolean;
  readonly read: (item: Item) => unknown;
  /** Orders two values that are not empty, ascending. */
  readonly compare?: (a: unknown, b: unknown) => number;
}

/** Below this many rows, comparing the texts outright is quicker than preparing a rough order. */
const ROUGH_FROM = 512;

/** The indexes below `count` that pass `test`. */
export function* indexesWhere(count: number, test: (index: number) => boolean): Work<Uint32Array> {
  const indexes = new Uint32Array(count);
  let length = 0;
  yield* inChunks(count, CHUNK, (from, to) => {
    for (let index = from; index < to; index++) if (test(index)) indexes[length++] = index;
  });
  return length === count ? indexes : indexes.slice(0, length);
}

/** Reads each value once. Numbers go in `numbers`, with NaN for empty; `others` is made when something else turns up. */
function* readValues<Item>(
  items: Items<Item>,
  { read, compare }: SortCriterion<Item>,
): Work<{ numbers: Float64Array; others: unknown[] | undefined }> {
  const numbers = new Float64Array(items.length);
  let others: unknown[] | undefined;
  yield* inChunks(items.length, CHUNK, (from, to) => {
    for (let row = from; row < to; row++) {
      const value = read(items.at(row)!);
      // Asked first, since a short loop lets the processor fetch several items at once.
      if (typeof value === 'number') numbers[row] = value;
      else if (isEmpty(value)) numbers[row] = NaN;
      else {
        const sortable = compare ? value : toSortable(value);
        if (typeof sortable === 'number') numbers[row] = sortable;
        else (others ??= new Array<unknown>(items.length))[row] = sortable;
      }
    }
  });
  return { numbers, others };
}

/** A double tells apart all decimals of up to this many digits. */
const EXACT_DIGITS = 15;

/**
 * Where the texts in `others` all hold numbers, moves those to `numbers`. Returns whether anything is left to compare:
 * words such as `n/a`, bigints, or `long` texts, whose last digits a double has lost.
 */
function* readNumberTexts(
  { numbers, others }: { numbers: Float64Array; others: unknown[] },
  long: Map<number, string>,
  locale: string,
): Work<boolean> {
  const notation = yield* notationOf(others, locale);
  if (!notation) return true;
  const read = yield* numbersIn(others, notation, locale);
  let isLeft = false;
  yield* inChunks(others.length, CHUNK, (from, to) => {
    for (let row = from; row < to; row++) {
      const other = others[row];
      if (typeof other !== 'string' || Number.isNaN(read[row])) isLeft ||= other !== undefined;
      else {
        if (other.length > EXACT_DIGITS) long.set(row, other);
        numbers[row] = read[row]!;
        others[row] = undefined;
      }
    }
  });
  return isLeft || long.size > 0;
}

/** A number for each row that sorts as its value does: the value itself where it is one, else its rank. */
function* sortKeys<Item>(items: Items<Item>, criterion: SortCriterion<Item>, locale: string): Work<Float64Array> {
  const { numbers, others } = yield* readValues(items, criterion);
  const long = new Map<number, string>();
  if (!criterion.compare && !(others && (yield* readNumberTexts({ numbers, others }, long, locale)))) return numbers;

  const rows = yield* indexesWhere(numbers.length, (row) => !Number.isNaN(numbers[row]));
  const order = criterion.compare ?? naturalOrder(locale);
  const compareValues = (a: number, b: number): number => order(others?.[a] ?? numbers[a], others?.[b] ?? numbers[b]);
  const compareDigits = (a: number, b: number): number =>
    order(long.get(a) ?? '', long.get(b) ?? '') * Math.sign(numbers[a]!);
  const compareRows =
    long.size > 0 ? (a: number, b: number) => compareValues(a, b) || compareDigits(a, b) : compareValues;
  if (others && !criterion.compare && rows.length >= ROUGH_FROM) yield* sortRoughly(rows, others, locale);
  yield* mergeSort(rows, compareRows);

  const ranks = new Float64Array(numbers.length).fill(NaN);
  let rank = 0;
  yield* inChunks(rows.length, CHUNK, (from, to) => {
    for (let at = from; at < to; at++) {
      if (at > 0 && compareRows(rows[at - 1]!, rows[at]!)) rank++;
      ranks[rows[at]!] = rank;
    }
  });
  return ranks;
}

/** The indexes of `items` in sorted order. Ties keep their given order, and empty values go last in both directions. */
export function* sortRows<Item>(
  items: Items<Item>,
  criteria: readonly SortCriterion<Item>[],
  locale: string,
): Work<Uint32Array> {
  const rows = new Uint32Array(items.length);
  for (let row = 0; row < rows.length; row++) rows[row] = row;
  // Each pass is stable, so sorting by the least important criterion first leaves it to break the others' ties.
  for (const criterion of criteria.toReversed()) {
    yield* sortByNumbers(rows, yield* sortKeys(items, criterion, locale), criterion.descending);
  }
  return rows;
}
