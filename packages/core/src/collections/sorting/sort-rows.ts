import type { Items } from '../../base/items/items.js';
import { CHUNK_SIZE, inChunks, indexesWhere, type Work } from '../../base/scheduling/work.js';
import { type ColumnValues, hasSameValues, readValues, type SortCriterion } from './column-values.js';
import { mergeSort } from './merge-sort.js';
import { notationOf, parseNumberTexts } from './number-texts.js';
import { sortByNumbers } from './radix-sort.js';
import { sortRoughly } from './rough-text-order.js';
import { naturalOrder } from './sort-values.js';

export type { SortCriterion };

/** The previous sort of some items by some columns, with the values that it was based on. */
export interface SortCache {
  last?: { readonly levels: readonly ColumnValues[]; readonly order: Uint32Array };
}

/** Below this many rows, comparing the texts outright is quicker than preparing a rough order. */
const ROUGH_FROM = 512;

/** A double can distinguish all decimal numbers of up to this many digits. */
const EXACT_DIGITS = 15;

/**
 * Converts the texts in `values` to numbers, if they share a notation. Only words such as `n/a`, and bigints, remain in
 * `others`. `longTexts` receives the texts that have more digits than a double keeps.
 */
function* withTextsAsNumbers(values: ColumnValues, longTexts: Map<number, string>, locale: string): Work<ColumnValues> {
  const { others: texts, compare } = values;
  const notation = texts && !compare ? yield* notationOf(texts, locale) : undefined;
  if (!texts || !notation) return values;
  const numbers = yield* parseNumberTexts(texts, notation, locale);
  let others: unknown[] | undefined;
  yield* inChunks(texts.length, CHUNK_SIZE, (from, to) => {
    for (let row = from; row < to; row++) {
      const text = texts[row];
      if (Number.isNaN(numbers[row])) {
        numbers[row] = values.numbers[row]!;
        if (text === undefined) continue;
        others ??= new Array<unknown>(texts.length);
        others[row] = text;
      } else if (String(text).length > EXACT_DIGITS) longTexts.set(row, String(text));
    }
  });
  return { numbers, others, compare };
}

/** Returns a numeric sort key for each row: the value itself if all values are numbers, and otherwise its rank. */
function* sortKeys(values: ColumnValues, locale: string): Work<Float64Array> {
  const longTexts = new Map<number, string>();
  const { numbers, others, compare } = yield* withTextsAsNumbers(values, longTexts, locale);
  if (!others && !compare && longTexts.size === 0) return numbers;

  const rows = yield* indexesWhere(numbers.length, (row) => !Number.isNaN(numbers[row]));
  const order = compare ?? naturalOrder(locale);
  const compareValues = (a: number, b: number): number => order(others?.[a] ?? numbers[a], others?.[b] ?? numbers[b]);
  const compareDigits = (a: number, b: number): number =>
    order(longTexts.get(a) ?? '', longTexts.get(b) ?? '') * Math.sign(numbers[a]!);
  const compareRows =
    longTexts.size > 0 ? (a: number, b: number) => compareValues(a, b) || compareDigits(a, b) : compareValues;
  if (others && !compare && rows.length >= ROUGH_FROM) yield* sortRoughly(rows, others, locale);
  yield* mergeSort(rows, compareRows);

  const ranks = new Float64Array(numbers.length).fill(NaN);
  let rank = 0;
  yield* inChunks(rows.length, CHUNK_SIZE, (from, to) => {
    for (let at = from; at < to; at++) {
      if (at > 0 && compareRows(rows[at - 1]!, rows[at]!)) rank++;
      ranks[rows[at]!] = rank;
    }
  });
  return ranks;
}

/**
 * Returns the indexes of `items` in sorted order. Ties keep their given order, and blanks go last in both directions.
 * With `memory`, the previous order is reused if the values are unchanged, which is far cheaper than sorting.
 */
export function* sortRows<Item>(
  items: Items<Item>,
  criteria: readonly SortCriterion<Item>[],
  locale: string,
  memory?: SortCache,
): Work<Uint32Array> {
  const last = memory?.last;
  let same = last !== undefined;
  for (const [at, criterion] of criteria.entries()) same &&= yield* hasSameValues(items, criterion, last!.levels[at]!);
  if (same) return last!.order;

  const order = new Uint32Array(items.length);
  for (let row = 0; row < order.length; row++) order[row] = row;
  const levels: ColumnValues[] = [];
  // Each pass is stable, so sorting by the least important criterion first leaves it to break the others' ties.
  for (const criterion of criteria.toReversed()) {
    const values = yield* readValues(items, criterion);
    if (memory) levels.unshift(values);
    yield* sortByNumbers(order, yield* sortKeys(values, locale), criterion.descending);
  }
  if (memory) memory.last = { levels, order };
  return order;
}
