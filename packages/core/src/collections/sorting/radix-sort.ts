import { inChunks, type Work } from '../../base/scheduling/work.js';

const CHUNK = 1 << 14;
const SHORT_RUN = 48;
const SHORT_SORT = 2048;
/** The number of 32-bit values that are left for finite keys, after reserving those for the infinities and NaN. */
const STEPS = 2 ** 32 - 4;

/** Rows and a 32-bit sort word for each. The two arrays are always reordered together. */
interface RowWords {
  readonly rows: Uint32Array;
  readonly words: Uint32Array;
}

/** A row's key is `numbers[row] * sign`, and keys go in ascending order. */
interface SortKeys {
  readonly numbers: Float64Array;
  readonly sign: number;
}

/** The extent of the finite keys. */
interface SortKeyRange {
  min: number;
  max: number;
  whole: boolean;
  /** Whether all keys are finite. */
  finite: boolean;
}

const slice = ({ rows, words }: RowWords, from: number, to: number): RowWords => ({
  rows: rows.subarray(from, to),
  words: words.subarray(from, to),
});

/** Whether the range has a word for every key in it, so that equal words mean equal keys. */
const isExact = ({ min, max, whole }: SortKeyRange): boolean => max <= min || (whole && max - min <= STEPS);

function widen(range: SortKeyRange, rows: Uint32Array, { numbers, sign }: SortKeys, from: number, to: number): void {
  let { min, max, whole, finite } = range;
  for (let at = from; at < to; at++) {
    const key = numbers[rows[at]!]! * sign;
    if (Number.isFinite(key)) {
      if (key < min) min = key;
      if (key > max) max = key;
      whole &&= Number.isInteger(key);
    } else finite = false;
  }
  Object.assign(range, { min, max, whole, finite });
}

/** Scales each row's key to a 32-bit word by its position in the range. A greater key never gets a smaller word. */
function readWords(
  { rows, words }: RowWords,
  { numbers, sign }: SortKeys,
  range: SortKeyRange,
  from: number,
  to: number,
): void {
  // The keys are halved if `max - min` would overflow.
  const shrink = range.max - range.min === Infinity ? 0.5 : 1;
  const min = range.min * shrink;
  const span = Math.max(range.max * shrink - min, 0);
  const exact = isExact(range);
  const last = exact ? span : STEPS;
  for (let at = from; at < to; at++) {
    const key = numbers[rows[at]!]! * sign * shrink;
    if (Number.isFinite(key)) words[at] = 1 + (exact ? key - min : ((key - min) / span) * STEPS);
    else words[at] = key < 0 ? 0 : last + (key > 0 ? 2 : 3);
  }
}

function insertionSort(rows: Uint32Array, { numbers, sign }: SortKeys, from: number, to: number): void {
  for (let at = from + 1; at < to; at++) {
    const row = rows[at]!;
    const key = numbers[row]! * sign;
    let place = at;
    for (; place > from && numbers[rows[place - 1]!]! * sign > key; place--) rows[place] = rows[place - 1]!;
    rows[place] = row;
  }
}

function countDigits(words: Uint32Array, counts: Uint32Array, shift: number, from: number, to: number): void {
  const mask = counts.length - 1;
  for (let at = from; at < to; at++) counts[(words[at]! >>> shift) & mask]!++;
}

function scatter(
  source: RowWords,
  target: RowWords,
  places: Uint32Array,
  shift: number,
  from: number,
  to: number,
): void {
  const mask = places.length - 1;
  const { rows, words } = source;
  const { rows: targetRows, words: targetWords } = target;
  for (let at = from; at < to; at++) {
    const word = words[at]!;
    const place = places[(word >>> shift) & mask]!++;
    targetRows[place] = rows[at]!;
    targetWords[place] = word;
  }
}

function* sortByWords(pairs: RowWords, spare: RowWords): Work<void> {
  const { length } = pairs.rows;
  const bits = length < 4096 ? 8 : 11;
  const counts = new Uint32Array(1 << bits);
  let source = pairs;
  let target = spare;
  for (let shift = 0; shift < 32; shift += bits) {
    counts.fill(0);
    yield* inChunks(length, CHUNK, (from, to) => countDigits(source.words, counts, shift, from, to));
    if (counts.includes(length)) continue;
    for (let digit = 0, place = 0; digit < counts.length; digit++) {
      const count = counts[digit]!;
      counts[digit] = place;
      place += count;
    }
    yield* inChunks(length, CHUNK, (from, to) => scatter(source, target, counts, shift, from, to));
    [source, target] = [target, source];
  }
  if (source === pairs) return;
  pairs.rows.set(source.rows);
  pairs.words.set(source.words);
}

/**
 * Sorts the short runs of equal words that start between `from` and `to`, and adds the bounds of the long runs to
 * `long`. Returns the index at which it stopped.
 */
function breakTies({ rows, words }: RowWords, keys: SortKeys, long: number[], from: number, to: number): number {
  let start = from;
  while (start < to) {
    let end = start + 1;
    while (end < words.length && words[end] === words[start]) end++;
    if (end - start > SHORT_RUN) long.push(start, end);
    else if (end - start > 1) insertionSort(rows, keys, start, end);
    start = end;
  }
  return start;
}

function* sortByKeys(pairs: RowWords, spare: RowWords, keys: SortKeys): Work<void> {
  const { length } = pairs.rows;
  const range = { min: Infinity, max: -Infinity, whole: true, finite: true };
  yield* inChunks(length, CHUNK, (from, to) => widen(range, pairs.rows, keys, from, to));
  if (range.finite && range.min === range.max) return;
  yield* inChunks(length, CHUNK, (from, to) => readWords(pairs, keys, range, from, to));
  yield* sortByWords(pairs, spare);
  if (isExact(range)) return;

  const long: number[] = [];
  // A short sort does not yield, so that a tree with many small levels can be sorted within one render.
  const pauses = length > SHORT_SORT;
  for (let from = 0; from < length;) {
    from = breakTies(pairs, keys, long, from, Math.min(from + CHUNK, length));
    if (pauses) yield;
  }
  for (let at = 0; at < long.length; at += 2) {
    if (pauses) yield;
    const run = slice(pairs, long[at]!, long[at + 1]!);
    yield* sortByKeys(run, slice(spare, 0, run.rows.length), keys);
  }
}

/**
 * Sorts `rows` in place by `numbers[row]`. It is stable, and NaN goes last in both directions.
 * The numbers' range is cut into 32 bits' worth of steps, which settles nearly every place in one radix sort. Rows that
 * share a step are sorted again within their own, narrower range.
 */
export function sortByNumbers(rows: Uint32Array, numbers: Float64Array, descending = false): Work<void> {
  const { length } = rows;
  const spare = { rows: new Uint32Array(length), words: new Uint32Array(length) };
  return sortByKeys({ rows, words: new Uint32Array(length) }, spare, { numbers, sign: descending ? -1 : 1 });
}
