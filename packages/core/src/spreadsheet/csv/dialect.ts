import { inChunks, type Work } from '../../base/scheduling/work.js';

/**
 * The delimiters in order of preference. Commas also occur in numbers and prose, so a tab or a semicolon wins if it
 * splits the lines as evenly.
 */
const CANDIDATES = ['\t', ';', ',', '|'];
const BLOCK = 1 << 17;
/** A file counts as padded if it has at least this many padded lines for each line without padding. */
const PADDED_PER_PLAIN = 4;

/** Returns the index after the quoted field that opens at `at`, or -1 if that quote does not open a field. */
function endOfQuoted(text: string, at: number): number {
  let before = at - 1;
  while (text[before] === ' ') before--;
  if (before >= 0 && !'\t;,|\r\n'.includes(text[before]!)) return -1;
  let close = text.indexOf('"', at + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close < 0 ? -1 : close + 1;
}

/** Visits each line that has content, until `isSettled` returns true. Quoted fields are replaced by `""`. */
export function* forEachLine(text: string, visit: (line: string) => void, isSettled = () => false): Work<void> {
  const stops = /["\r\n]|$/g;
  function readLine(start: number): number {
    let line = '';
    let kept = start;
    for (stops.lastIndex = start; ;) {
      const { index } = stops.exec(text)!;
      if (text[index] !== '"') {
        line += text.slice(kept, index);
        if (/[^\s;,|]/.test(line)) visit(line);
        return index + 1;
      }
      const end = endOfQuoted(text, index);
      if (end < 0) continue;
      line += `${text.slice(kept, index)}""`;
      kept = end;
      stops.lastIndex = end;
    }
  }
  for (let at = 0; at < text.length && !isSettled(); yield) {
    const end = Math.min(at + BLOCK, text.length);
    while (at < end) at = readLine(at);
  }
}

/** Counts how often each number occurs. */
export class FrequencyCounter {
  readonly #times = new Map<number, number>();
  total = 0;

  add(value: number): void {
    this.#times.set(value, (this.#times.get(value) ?? 0) + 1);
    this.total++;
  }

  /** Returns the most frequent number and its count. In a tie, the greatest number wins. */
  commonest(): [value: number, times: number] {
    return [...this.#times].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
  }
}

function countIn(line: string, delimiter: string): number {
  let count = 0;
  for (let at = line.indexOf(delimiter); at >= 0; at = line.indexOf(delimiter, at + 1)) count++;
  return count;
}

function loneReturnsIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) if (text[at + 1] !== '\n') count++;
  return count;
}

function* candidatesIn(text: string): Work<string[]> {
  const found = new Set<string>();
  yield* inChunks(text.length, BLOCK, (from, to) => {
    const block = text.slice(from, to);
    for (const delimiter of CANDIDATES) if (block.includes(delimiter)) found.add(delimiter);
  });
  return CANDIDATES.filter((delimiter) => found.has(delimiter));
}

/** The delimiter that splits the most lines into the same number of fields, or `undefined` for a single column. */
export function* guessDelimiter(text: string): Work<string | undefined> {
  const present = yield* candidatesIn(text);
  if (present.length === 0) return undefined;
  // With only one candidate in the file, there is nothing to count if it splits the first line.
  if (present.length === 1 && /^[^"\r\n\t;,|]*[^"\s;,|][\t;,|]/.test(text)) return present[0];

  const counters = present.map(() => new FrequencyCounter());
  let first: string | undefined;
  let lines = 0;
  yield* forEachLine(text, (line) => {
    first ??= line;
    lines++;
    for (const [index, delimiter] of present.entries()) {
      const count = countIn(line, delimiter);
      if (count > 0) counters[index]!.add(count);
    }
  });

  const scores = counters.map((counter, index) => {
    // A character that is missing from the first line and from most other lines is only punctuation.
    const isDelimiter = first!.includes(present[index]!) || counter.total * 2 >= lines;
    return isDelimiter ? counter.commonest()[1] + counter.total : 0;
  });
  const best = Math.max(...scores);
  return best > 0 ? present[scores.indexOf(best)] : undefined;
}

function isPaddedLine(fields: readonly string[]): boolean {
  const isSpaced = (field: string, at: number): boolean =>
    at === 0 || field === '' || field === '""' || field.startsWith(' ') || fields[at - 1]!.endsWith(' ');
  return fields.some((field) => field !== field.trim()) && (fields.every(isSpaced) || fields.at(-1)!.endsWith(' '));
}

/** Whether the file was typed with spaces beside its delimiters, as in `a, b, c`. */
export function* isPadded(text: string, delimiter: string): Work<boolean> {
  const hasPadding = (line: string): boolean =>
    line.includes(`${delimiter} `) || line.includes(` ${delimiter}`) || line.endsWith(' ');
  let plain = 0;
  let padded = 0;
  function visit(line: string): void {
    if (!line.includes(delimiter)) return;
    if (hasPadding(line) && isPaddedLine(line.split(delimiter))) padded++;
    else plain++;
  }
  let mostLines = 1;
  yield* inChunks(text.length, BLOCK, (from, to) => {
    const block = text.slice(from, to);
    mostLines += countIn(block, '\n') + loneReturnsIn(block);
  });
  // The scan stops once there are so many plain lines that the remaining lines could not outweigh them.
  yield* forEachLine(text, visit, () => plain * PADDED_PER_PLAIN > mostLines - plain);
  return padded > 0 && padded >= plain * PADDED_PER_PLAIN;
}
