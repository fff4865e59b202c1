import { countUpTo, joinSpans, type Span } from '../ranges.js';

/** Exceeds any possible number of runs, so that `firstValue * PLACES + run` packs both numbers into one double. */
const PLACES = 2 ** 21;

/** A list of distinct whole numbers. */
export interface IndexList {
  readonly length: number;
  at(index: number): number;
  /** Returns the index of `value`, or -1. */
  indexOf(value: number): number;
  /** The values from index `from` up to `to`. */
  slice(from: number, to?: number): Span[];
  /** Returns the indexes at which the list holds any of `values`. */
  find(values: Span): Span[];
}

/** A list that is kept as its runs of consecutive numbers. A million rows in order are one run. */
export class RunList implements IndexList {
  readonly length: number;
  readonly #values: number[] = [];
  /** The index at which each run begins, followed by the length of the list. */
  readonly #starts: number[] = [];
  #byValue: Float64Array | undefined;

  constructor(spans: Iterable<Span>) {
    let length = 0;
    let next = -1;
    for (const [value, count] of spans) {
      if (count <= 0) continue;
      if (value !== next) {
        this.#values.push(value);
        this.#starts.push(length);
      }
      length += count;
      next = value + count;
    }
    this.#starts.push(length);
    this.length = length;
  }

  get byteSize(): number {
    return this.#values.length * 24;
  }

  at(index: number): number {
    const run = this.#values.length === 1 ? 0 : countUpTo(this.#starts, index) - 1;
    return this.#values[run]! + index - this.#starts[run]!;
  }

  indexOf(value: number): number {
    const run = this.#values.length === 1 ? 0 : this.#sorted[this.#rankOf(value)]! % PLACES;
    const index = this.#starts[run]! + value - this.#values[run]!;
    return index >= this.#starts[run]! && index < this.#starts[run + 1]! ? index : -1;
  }

  slice(from: number, to = this.length): Span[] {
    const spans: Span[] = [];
    for (let run = countUpTo(this.#starts, from) - 1; run < this.#values.length && this.#starts[run]! < to; run++) {
      const start = Math.max(this.#starts[run]!, from);
      spans.push([this.#values[run]! + start - this.#starts[run]!, Math.min(this.#starts[run + 1]!, to) - start]);
    }
    return spans;
  }

  find(values: Span): Span[] {
    const spans: Span[] = [];
    this.#eachStretch(values, (index, count) => spans.push([index, count]));
    return joinSpans(spans);
  }

  /** For each value of this list, returns its index in `other`, or -1. */
  indexesIn(other: RunList): Int32Array {
    const indexes = new Int32Array(this.length).fill(-1);
    this.#values.forEach((first, run) => {
      const start = this.#starts[run]!;
      other.#eachStretch([first, this.#starts[run + 1]! - start], (index, count, value) => {
        const from = start + value - first;
        for (let step = 0; step < count; step++) indexes[from + step] = index + step;
      });
    });
    return indexes;
  }

  /** Returns the list without the given indexes. The spans must be ascending and must not overlap. */
  without(removed: readonly Span[]): RunList {
    const ends = [0, ...removed.map(([start, count]) => start + count)];
    return new RunList(ends.flatMap((from, at) => this.slice(from, removed[at]?.[0])));
  }

  /** Visits each run of the list whose values lie in a span, passing its first index, length and first value. */
  #eachStretch([first, count]: Span, visit: (index: number, count: number, value: number) => void): void {
    const sorted = this.#sorted;
    for (let rank = Math.max(this.#rankOf(first), 0); sorted[rank]! < (first + count) * PLACES; rank++) {
      const run = sorted[rank]! % PLACES;
      const offset = this.#starts[run]! - this.#values[run]!;
      const from = Math.max(first + offset, this.#starts[run]!);
      const to = Math.min(first + count + offset, this.#starts[run + 1]!);
      if (from < to) visit(from, to - from, from - offset);
    }
  }

  get #sorted(): Float64Array {
    this.#byValue ??= Float64Array.from(this.#values, (value, run) => value * PLACES + run).sort();
    return this.#byValue;
  }

  #rankOf(value: number): number {
    return countUpTo(this.#sorted, (value + 1) * PLACES - 1) - 1;
  }
}
