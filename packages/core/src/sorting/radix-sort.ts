import { inChunks, type Work } from '../scheduling/work.js';

const CHUNK = 1 << 17;
const SHORT_RUN = 48;
const HIGH = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;
const LAST = 0xffffffff;

/** Rows and one 32-bit word for each, which move together. */
interface Pairs {
  readonly rows: Uint32Array;
  readonly words: Uint32Array;
}

const slice = ({ rows, words }: Pairs, from: number, to: number): Pairs => ({
  rows: rows.subarray(from, to),
  words: words.subarray(from, to),
});

/** Reads one half of each row's double as a word that sorts, unsigned, the way the numbers should. */
function readWords(
  { rows, words }: Pairs,
  keys: Uint32Array,
  low: boolean,
  flip: number,
  from: number,
  to: number,
): void {
  for (let at = from; at < to; at++) {
    const high = keys[rows[at]! * 2 + HIGH]!;
    const isNaN = (high & 0x7fffffff) > 0x7ff00000;
    const word = low ? keys[rows[at]! * 2 + 1 - HIGH]! ^ (high >> 31) : high ^ ((high >> 31) | 0x80000000);
    words[at] = isNaN ? LAST : word ^ flip;
  }
}

function insertionSort({ rows, words }: Pairs, from: number, to: number): void {
  for (let at = from + 1; at < to; at++) {
    const row = rows[at]!;
    const word = words[at]!;
    let place = at;
    for (; place > from && words[place - 1]! > word; place--) {
      rows[place] = rows[place - 1]!;
      words[place] = words[place - 1]!;
    }
    rows[place] = row;
    words[place] = word;
  }
}

function countDigits(words: Uint32Array, counts: Uint32Array, shift: number, from: number, to: number): void {
  const mask = counts.length - 1;
  for (let at = from; at < to; at++) counts[(words[at]! >>> shift) & mask]!++;
}

function scatter(source: Pairs, target: Pairs, places: Uint32Array, shift: number, from: number, to: number): void {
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

function* sortByWords(pairs: Pairs, spare: Pairs): Work<void> {
  const { length } = pairs.rows;
  const bits = length < 4096 ? 8 : 11;
  const counts = new Uint32Array(1 << bits);
  let [source, target] = [pairs, spare];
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

/** Orders the short runs of equal high words that start in the range, and lists the long ones. Returns where it ended. */
function breakTies(pairs: Pairs, keys: Uint32Array, flip: number, long: number[], from: number, to: number): number {
  const { words } = pairs;
  let start = from;
  while (start < to) {
    let end = start + 1;
    while (end < words.length && words[end] === words[start]) end++;
    if (end - start > SHORT_RUN) long.push(start, end);
    else if (end - start > 1) {
      readWords(pairs, keys, true, flip, start, end);
      insertionSort(pairs, start, end);
    }
    start = end;
  }
  return start;
}

/**
 * Sorts `rows` in place by `numbers[row]`. It is stable, and NaN goes last in both directions; -0 must not occur.
 * The high half of a double settles nearly every place, so the low half is read only for ties.
 */
export function* sortByNumbers(rows: Uint32Array, numbers: Float64Array, descending = false): Work<void> {
  const { length } = rows;
  const keys = new Uint32Array(numbers.buffer, numbers.byteOffset, numbers.length * 2);
  const flip = descending ? -1 : 0;
  const pairs = { rows, words: new Uint32Array(length) };
  const spare = { rows: new Uint32Array(length), words: new Uint32Array(length) };
  yield* inChunks(length, CHUNK, (from, to) => readWords(pairs, keys, false, flip, from, to));
  yield* sortByWords(pairs, spare);

  const long: number[] = [];
  for (let from = 0; from < length; yield)
    from = breakTies(pairs, keys, flip, long, from, Math.min(from + CHUNK, length));
  for (let at = 0; at < long.length; at += 2, yield) {
    const run = slice(pairs, long[at]!, long[at + 1]!);
    yield* inChunks(run.rows.length, CHUNK, (from, to) => readWords(run, keys, true, flip, from, to));
    if (run.words.some((word) => word !== run.words[0])) yield* sortByWords(run, slice(spare, 0, run.rows.length));
  }
}
