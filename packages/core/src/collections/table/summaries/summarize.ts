import type { Items } from '../../../base/items/items.js';
import { CHUNK, inChunks, runToEnd, type Work } from '../../../base/scheduling/work.js';
import { hasDigit, notationOf, numbersIn, PLAIN_DECIMAL } from '../../sorting/number-texts.js';
import { isEmpty, naturalOrder, toSortable } from '../../sorting/sort-values.js';
import { createAdder } from './adder.js';
import { sumTexts } from './sum-texts.js';

/** How to sum up values. Blanks are left out, and a function gets the rest. */
export type Summary = 'sum' | 'mean' | 'min' | 'max' | 'count' | ((values: readonly unknown[]) => unknown);

interface Tally {
  add(value: unknown): void;
  /** What texts hold can be told only once all of them are known, which may take a pass of its own. */
  result(): Work<unknown>;
}

// eslint-disable-next-line require-yield -- It is work with no pause in it.
function* immediately(read: () => unknown): Work<unknown> {
  return read();
}

function sumTally(isMean: boolean, locale: string): Tally {
  const adder = createAdder();
  const texts: string[] = [];
  let bigSum = 0n;
  let hasNumbers = false;
  let hasBigints = false;
  let hasOthers = false;
  return {
    add(value) {
      adder.add(value);
      if (typeof value === 'number') hasNumbers = true;
      else if (typeof value === 'bigint') {
        hasBigints = true;
        bigSum += value;
      } else {
        // A decimal library's number is an object that writes itself as plain digits.
        const text = value instanceof Date ? '' : String(value);
        if (hasDigit(text)) texts.push(text);
        else hasOthers = true;
      }
    },
    *result() {
      const numbers = hasNumbers || hasBigints ? adder : undefined;
      if (texts.length > 0) return yield* sumTexts(texts, numbers, isMean, locale);
      if (isMean) return adder.mean();
      if (hasBigints && !hasNumbers && !Number.isSafeInteger(adder.sum())) return bigSum;
      return hasOthers && !numbers ? null : adder.sum();
    },
  };
}

/** Numbers and dates come before texts, and texts with a digit before those such as `n/a`. */
function extremeTally(sign: 1 | -1, locale: string): Tally {
  const texts: string[] = [];
  let best: unknown = null;
  let bestNumber: number | bigint | undefined;
  function offer(value: unknown, number: number | bigint): void {
    if (bestNumber !== undefined && (sign > 0 ? number <= bestNumber : number >= bestNumber)) return;
    best = value;
    bestNumber = number;
  }
  return {
    add(value) {
      const sortable = toSortable(value);
      if (typeof sortable === 'string') texts.push(sortable);
      else offer(value, sortable);
    },
    *result() {
      if (texts.length === 0) return best;
      const notation = yield* notationOf(texts, locale);
      if (notation) {
        const numbers = yield* numbersIn(texts, notation, locale);
        const amongNumbers = typeof best === 'number';
        numbers.forEach((number, at) => Number.isNaN(number) || offer(amongNumbers ? number : texts[at], number));
      }
      // Among numbers, a text such as `12 kg` may well be the least or the greatest.
      else if (texts.some((text) => PLAIN_DECIMAL.test(text))) return null;
      if (bestNumber !== undefined) return best;
      const order = naturalOrder(locale);
      let found = texts[0]!;
      yield* inChunks(texts.length, CHUNK, (from, to) => {
        for (const text of texts.slice(from, to)) {
          if ((Number(hasDigit(text)) - Number(hasDigit(found)) || order(text, found) * sign) > 0) found = text;
        }
      });
      return found;
    },
  };
}

function tallyFor(summary: Summary, locale: string): Tally {
  if (typeof summary === 'function') {
    const values: unknown[] = [];
    return { add: (value) => void values.push(value), result: () => immediately(() => summary(values)) };
  }
  if (summary === 'sum' || summary === 'mean') return sumTally(summary === 'mean', locale);
  if (summary === 'min' || summary === 'max') return extremeTally(summary === 'max' ? 1 : -1, locale);
  if (summary !== 'count') {
    throw new TypeError(`Rolltop: summary is "${String(summary)}". Use sum, mean, min, max, count or a function.`);
  }
  let count = 0;
  return { add: () => void count++, result: () => immediately(() => count) };
}

export function summarizeValues(summary: Summary, values: readonly unknown[], locale = 'en-US'): unknown {
  const tally = tallyFor(summary, locale);
  for (const value of values) if (!isEmpty(value)) tally.add(value);
  return runToEnd(tally.result());
}

/** A summary of what any number of readers find in each row. */
export interface SummaryOf<Item> {
  readonly summary: Summary;
  readonly reads: readonly ((item: Item) => unknown)[];
}

/** The result of each of `wanted`, in one pass over the `rows` that `counts` lets in. */
export function* summarizeRows<Item>(
  rows: Items<Item>,
  wanted: readonly SummaryOf<Item>[],
  counts?: (item: Item) => boolean,
  locale = 'en-US',
): Work<unknown[]> {
  const tallies = wanted.map(({ summary, reads }) => ({ reads, ...tallyFor(summary, locale) }));
  yield* inChunks(rows.length, CHUNK, (from, to) => {
    for (let index = from; index < to; index++) {
      const item = rows.at(index)!;
      if (counts && !counts(item)) continue;
      for (const { reads, add } of tallies) {
        for (const read of reads) {
          const value = read(item);
          if (!isEmpty(value)) add(value);
        }
      }
    }
  });
  const results: unknown[] = [];
  for (const { result } of tallies) results.push(yield* result());
  return results;
}
