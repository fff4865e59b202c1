import type { Span } from '../sheet/ranges.js';
import { RunList } from '../sheet/storage/run-list.js';
import { TextPool } from './text-pool.js';

/**
 * The filled fields of one column, from the top. A small whole number is held as that number: millions of short
 * strings would make the garbage collector, which cannot be sliced, hold up the page.
 */
export type CsvFields = readonly (string | number)[];

/** One column of a file. Empty fields take no room, so a few long lines cost no more than their own fields. */
export interface TextColumn {
  readonly fields: CsvFields;
  /** The row of each field. */
  readonly rows: RunList;
}

/** The last row that a column fills, or -1. */
export function lastRowOf(column: TextColumn | undefined): number {
  return column && column.rows.length > 0 ? column.rows.at(column.rows.length - 1) : -1;
}

/** How many of a column's fields lie above `row`, which is near the top. */
export function countAbove({ rows }: TextColumn, row: number): number {
  let count = 0;
  while (count < rows.length && rows.at(count) < row) count++;
  return count;
}

/** A column from row `first` on, which becomes its row 0. */
export function columnFrom(column: TextColumn, first: number): TextColumn {
  const above = countAbove(column, first);
  const spans = column.rows.slice(above).map(([row, count]): Span => [row - first, count]);
  return { fields: column.fields.slice(above), rows: new RunList(spans) };
}

const ZERO = 48;
/** With more digits, an engine needs an object for the number. */
const MAX_DIGITS = 9;

/** The number that `String` would write as `text`, or -1. */
function smallNumber(text: string): number {
  if (text.length > MAX_DIGITS || (text.length > 1 && text.charCodeAt(0) === ZERO)) return -1;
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
  readonly fields: CsvFields[number][] = [];
  readonly #spans: [row: number, count: number][] = [];
  readonly #pool = new TextPool();
  #nextRow = -1;

  toColumn(): TextColumn {
    return { fields: this.fields, rows: new RunList(this.#spans) };
  }

  /** `text` is not empty, and `row` is below those before it. */
  set(row: number, text: string): void {
    const number = smallNumber(text);
    this.fields.push(number >= 0 ? number : this.#pool.share(text));
    if (row === this.#nextRow) this.#spans[this.#spans.length - 1]![1]++;
    else this.#spans.push([row, 1]);
    this.#nextRow = row + 1;
  }
}
