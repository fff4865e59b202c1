import type { Span } from '../sheet/ranges.js';
import { RunList } from '../sheet/storage/run-list.js';
import { TextPool } from './text-pool.js';

/**
 * The non-empty fields of one column, from top to bottom. A small integer is stored as a number, because millions of
 * short strings would cause long garbage collection pauses, which block the page.
 */
export type CsvFields = readonly (string | number)[];

/** One column of a file. Empty fields are not stored, so a few very wide lines cost only the fields that they have. */
export interface TextColumn {
  readonly fields: CsvFields;
  /** The row of each field. */
  readonly rows: RunList;
}

/** Returns the last row in which a column has a field, or -1. */
export function lastRowOf(column: TextColumn | undefined): number {
  return column && column.rows.length > 0 ? column.rows.at(column.rows.length - 1) : -1;
}

/** Counts a column's fields above `row`. The search is linear, so `row` should be near the top. */
export function countAbove({ rows }: TextColumn, row: number): number {
  let count = 0;
  while (count < rows.length && rows.at(count) < row) count++;
  return count;
}

/** Returns the part of a column that starts at row `first`, renumbered from row 0. */
export function columnFrom(column: TextColumn, first: number): TextColumn {
  const above = countAbove(column, first);
  const spans = column.rows.slice(above).map(([row, count]): Span => [row - first, count]);
  return { fields: column.fields.slice(above), rows: new RunList(spans) };
}

const ZERO = 48;
/** A JavaScript engine may need to allocate an object for an integer with more digits than this. */
const MAX_DIGITS = 9;

/** Returns the small integer that `String` would write as exactly `text`, or -1 if there is none. */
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

  /** Adds a field. `text` must not be empty, and rows must be added in ascending order. */
  set(row: number, text: string): void {
    const number = smallNumber(text);
    this.fields.push(number >= 0 ? number : this.#pool.share(text));
    if (row === this.#nextRow) this.#spans[this.#spans.length - 1]![1]++;
    else this.#spans.push([row, 1]);
    this.#nextRow = row + 1;
  }
}
