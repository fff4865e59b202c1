import type { Items } from '../../../base/items/items.js';
import { CHUNK_SIZE, inChunks, runToEnd, type Work } from '../../../base/scheduling/work.js';
import { hasDigit, notationOf, parseNumberTexts, PLAIN_DECIMAL } from '../../sorting/number-texts.js';
import { isBlankValue, naturalOrder, toSortable } from '../../sorting/sort-values.js';
import { createAdder } from './adder.js';
import { sumTexts } from './sum-texts.js';

/** How to summarize values. Blanks are left out, and a function receives the remaining values. */
export type Summary = 'sum' | 'mean' | 'min' | 'max' | 'count' | ((values: readonly unknown[]) => unknown);

interface SummaryAccumulator {
  add(value: unknown): void;
  /** Returns the summary. It may need another pass, because texts can be parsed only once all of them are known. */
  result(): Work<unknown>;
}

// eslint-disable-next-line require-yield -- It is work with no pause in it.
function* immediately(read: () => unknown): Work<unknown> {
  return read();
}

function sumAccumulator(isMean: boolean, locale: string): SummaryAccumulator {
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
        // A number from a decimal library is an object whose string form is plain digits.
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

/** Finds the minimum or maximum. Numbers and dates are preferred to texts, and texts with a digit to those without. */
function minMaxAccumulator(sign: 1 | -1, locale: string): SummaryAccumulator {
  const texts: string[] = [];
  let best: unknown = null;
  let bestNumber: number | bigint | undefined;
  function keepIfBest(value: unknown, number: number | bigint): void {
    if (bestNumber !== undefined && (sign > 0 ? number <= bestNumber : number >= bestNumber)) return;
    best = value;
    bestNumber = number;
  }
  return {
    add(value) {
      const sortable = toSortable(value);
      if (typeof sortable === 'string') texts.push(sortable);
      else keepIfBest(value, sortable);
    },
    *result() {
      if (texts.length === 0) return best;
      const notation = yield* notationOf(texts, locale);
      if (notation) {
        const numbers = yield* parseNumberTexts(texts, notation, locale);
        const amongNumbers = typeof best === 'number';
        numbers.forEach((number, at) => {
          if (!Number.isNaN(number)) keepIfBest(amongNumbers ? number : texts[at], number);
        });
      }
      // There is no result if numbers are mixed with a text such as `12 kg`, which could be the minimum or maximum.
      else if (texts.some((text) => PLAIN_DECIMAL.test(text))) return null;
      if (bestNumber !== undefined) return best;
      const order = naturalOrder(locale);
      let found = texts[0]!;
      yield* inChunks(texts.length, CHUNK_SIZE, (from, to) => {
        for (const text of texts.slice(from, to)) {
          const byDigit = Number(hasDigit(text)) - Number(hasDigit(found));
          const comparison = byDigit || order(text, found) * sign;
          if (comparison > 0) found = text;
        }
      });
      return found;
    },
  };
}

function createAccumulator(summary: Summary, locale: string): SummaryAccumulator {
  if (typeof summary === 'function') {
    const values: unknown[] = [];
    return {
      add(value) {
        values.push(value);
      },
      result: () => immediately(() => summary(values)),
    };
  }
  if (summary === 'sum' || summary === 'mean') return sumAccumulator(summary === 'mean', locale);
  if (summary === 'min' || summary === 'max') return minMaxAccumulator(summary === 'max' ? 1 : -1, locale);
  if (summary !== 'count') {
    throw new TypeError(`Rolltop: summary is "${String(summary)}". Use sum, mean, min, max, count or a function.`);
  }
  let count = 0;
  return {
    add() {
      count++;
    },
    result: () => immediately(() => count),
  };
}

export function summarizeValues(summary: Summary, values: readonly unknown[], locale = 'en-US'): unknown {
  const accumulator = createAccumulator(summary, locale);
  for (const value of values) if (!isBlankValue(value)) accumulator.add(value);
  return runToEnd(accumulator.result());
}

/** A summary to compute, over the values that all of `reads` return for each row. */
export interface SummaryRequest<Item> {
  readonly summary: Summary;
  readonly reads: readonly ((item: Item) => unknown)[];
}

/** Computes each summary in `wanted`, in one pass over the rows that pass `isIncluded`. */
export function* summarizeRows<Item>(
  rows: Items<Item>,
  wanted: readonly SummaryRequest<Item>[],
  isIncluded?: (item: Item) => boolean,
  locale = 'en-US',
): Work<unknown[]> {
  const accumulators = wanted.map(({ summary, reads }) => ({ reads, ...createAccumulator(summary, locale) }));
  yield* inChunks(rows.length, CHUNK_SIZE, (from, to) => {
    for (let index = from; index < to; index++) {
      const item = rows.at(index)!;
      if (isIncluded && !isIncluded(item)) continue;
      for (const { reads, add } of accumulators) {
        for (const read of reads) {
          const value = read(item);
          if (!isBlankValue(value)) add(value);
        }
      }
    }
  });
  const results: unknown[] = [];
  for (const { result } of accumulators) results.push(yield* result());
  return results;
}
