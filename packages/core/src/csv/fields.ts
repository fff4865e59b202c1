import { TextPool } from './text-pool.js';

/**
 * One column of a file. A small whole number is held as that number, and an empty field is a hole. Millions of short
 * strings would make the garbage collector, which cannot be sliced, hold up the page.
 */
export type Fields = readonly (string | number | undefined)[];

const ZERO = 48;
/** With more digits, an engine needs an object for the number. */
const MOST_DIGITS = 9;

/** The number that `String` would write as `text`, or -1. */
function smallNumber(text: string): number {
  if (text.length > MOST_DIGITS || (text.length > 1 && text.charCodeAt(0) === ZERO)) return -1;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** Gathers a column's fields, keeping one copy of a text that repeats. */
export class FieldCollector {
  readonly fields: Fields[number][] = [];
  readonly #pool = new TextPool();

  /** `text` is not empty. */
  set(row: number, text: string): void {
    const number = smallNumber(text);
    this.fields[row] = number >= 0 ? number : this.#pool.share(text);
  }
}
