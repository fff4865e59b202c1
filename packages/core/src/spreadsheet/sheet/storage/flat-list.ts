import type { Span } from '../ranges.js';
import type { IndexList } from './run-list.js';

function toSpans(values: Iterable<number>): Span[] {
  const spans: [number, number][] = [];
  let next = -1;
  for (const value of values) {
    if (value === next) spans[spans.length - 1]![1]++;
    else spans.push([value, 1]);
    next = value + 1;
  }
  return spans;
}

/** An `IndexList` that stores every number. It suits sorted or filtered rows, which seldom form long runs. */
export class FlatList implements IndexList {
  readonly length: number;
  readonly #values: Uint32Array;
  readonly #indexes: Int32Array;

  /** Every one of `values` must be less than `limit`. */
  constructor(values: Uint32Array, limit: number) {
    const indexes = new Int32Array(limit).fill(-1);
    for (let index = 0; index < values.length; index++) indexes[values[index]!] = index;
    this.length = values.length;
    this.#values = values;
    this.#indexes = indexes;
  }

  at(index: number): number {
    return this.#values[index]!;
  }

  indexOf(value: number): number {
    return this.#indexes[value] ?? -1;
  }

  slice(from: number, to?: number): Span[] {
    return toSpans(this.#values.subarray(from, to));
  }

  find([first, count]: Span): Span[] {
    const indexes = this.#indexes.subarray(first, first + count);
    return toSpans(indexes.filter((index) => index >= 0).sort());
  }
}
