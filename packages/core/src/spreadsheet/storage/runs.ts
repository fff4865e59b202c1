import { countUpTo, joinSpans, type Span } from '../ranges.js';

/** More than there can be runs, so that a run's first value and its place fit in one double. */
const PLACES = 2 ** 21;

/** A list of distinct whole numbers, kept as its runs of consecutive ones. A million rows in order are one run. */
export class Runs {
  readonly length: number;
  readonly #values: number[] = [];
  /** The index at which each run begins, and then the length. */
  readonly #starts: number[] = [];
  #byValue: Float64Array | undefined;

  constructor(spans: Iterable<Span>) {
    let [length, next] = [0, -1];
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

  at(index: number): number {
    const run = this.#values.length === 1 ? 0 : countUpTo(this.#starts, index) - 1;
    return this.#values[run]! + index - this.#starts[run]!;
  }

  /** Where `value` is, or -1. */
  indexOf(value: number): number {
    const run = this.#values.length === 1 ? 0 : this.#sorted[this.#rankOf(value)]! % PLACES;
    const index = this.#starts[run]! + value - this.#values[run]!;
    return index >= this.#starts[run]! && index < this.#starts[run + 1]! ? index : -1;
  }

  /** The values from index `from` up to `to`. */
  slice(from: number, to = this.length): Span[] {
    const spans: Span[] = [];
    for (let run = countUpTo(this.#starts, from) - 1; run < this.#values.length && this.#starts[run]! < to; run++) {
      const start = Math.max(this.#starts[run]!, from);
      spans.push([this.#values[run]! + start - this.#starts[run]!, Math.min(this.#starts[run + 1]!, to) - start]);
    }
    return spans;
  }

  /** The indexes of those of the values that are in the list. */
  find([first, count]: Span): Span[] {
    const sorted = this.#sorted;
    const spans: Span[] = [];
    for (let rank = Math.max(this.#rankOf(first), 0); sorted[rank]! < (first + count) * PLACES; rank++) {
      const run = sorted[rank]! % PLACES;
      const offset = this.#starts[run]! - this.#values[run]!;
      const from = Math.max(first + offset, this.#starts[run]!);
      const to = Math.min(first + count + offset, this.#starts[run + 1]!);
      if (from < to) spans.push([from, to - from]);
    }
    return joinSpans(spans);
  }

  /** The list without what is at these indexes, which are in order and apart. */
  without(removed: readonly Span[]): Runs {
    const ends = [0, ...removed.map(([start, count]) => start + count)];
    return new Runs(ends.flatMap((from, at) => this.slice(from, removed[at]?.[0])));
  }

  get #sorted(): Float64Array {
    return (this.#byValue ??= Float64Array.from(this.#values, (value, run) => value * PLACES + run).sort());
  }

  #rankOf(value: number): number {
    return countUpTo(this.#sorted, (value + 1) * PLACES - 1) - 1;
  }
}
