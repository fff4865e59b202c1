/**
 * One column of a file. A small whole number is held as that number, and an empty field is a hole. Millions of short
 * strings would make the garbage collector, which cannot be sliced, hold up the page.
 */
export type Fields = readonly (string | number | undefined)[];

const ZERO = 48;
/** With more digits, an engine needs an object for the number. */
const MOST_DIGITS = 9;
/** A column with more distinct texts than this is taken not to repeat itself. */
const MOST_SHARED = 8192;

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

/** V8 keeps a longer substring as a view of its source, so one such field would keep its part of the file alive. */
const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));

/** Gathers a column's fields, keeping one copy of a text that repeats. */
export class FieldCollector {
  readonly fields: Fields[number][] = [];
  #shared: Map<string, string> | undefined = new Map();

  /** `text` is not empty. */
  set(row: number, text: string): void {
    const number = smallNumber(text);
    this.fields[row] = number >= 0 ? number : (this.#shared?.get(text) ?? this.#share(detached(text)));
  }

  #share(text: string): string {
    if (this.#shared && this.#shared.set(text, text).size > MOST_SHARED) this.#shared = undefined;
    return text;
  }
}
