import type { Work } from '../scheduling/work.js';
import { looksLikeDate } from './dates.js';
import type { Fields } from './fields.js';
import { findRow } from './find-row.js';
import { classify, ID, NUMBER } from './numbers.js';

/** A file whose records are all in `columns`, titles and header included. */
export interface Records {
  /** The records at the top, as far down as a table can begin. */
  readonly top: readonly (readonly string[])[];
  readonly columns: readonly Fields[];
  /** The line that each record begins on. */
  readonly lines: readonly number[];
  /** How far most records are filled. */
  readonly usualExtent: number;
}

/** The most lines that titles and remarks may take up. */
export const MOST_TITLES = 20;

export const extentOf = (fields: readonly string[]): number => fields.findLastIndex((field) => field.trim() !== '') + 1;

function kindOf(field: string): 'number' | 'date' | undefined {
  if (classify(field) & (NUMBER | ID)) return 'number';
  return looksLikeDate(field) && (field.match(/\p{L}+/gu)?.length ?? 0) <= 1 ? 'date' : undefined;
}

const isFigure = (field: string): boolean => kindOf(field) !== undefined || /^\d[\d.,:/ T-]*$/.test(field);
/** Years and months often head columns. */
const isValue = (field: string): boolean => isFigure(field) && !/^(?:19|20)\d\d(?:-\d\d)?$/.test(field);

function* hasFigureBelow(columns: readonly Fields[], row: number): Work<boolean> {
  for (const fields of columns) {
    if ((yield* findRow(fields, (text, at) => at > row && isFigure(text))) >= 0) return true;
  }
  return false;
}

/**
 * How many records come before the table. A record with two fields or more counts as a title only above what is plainly
 * the header, since it may as well be a row whose last fields are empty.
 */
export function* countTitles({ top, columns, lines, usualExtent }: Records): Work<number> {
  const full = top.findIndex((fields) => extentOf(fields) >= usualExtent);
  if (full <= 0) return 0;
  const above = top[full - 1]!;
  const isApart = lines[full]! > lines[full - 1]! + 1;
  const continuesAbove = !isApart && top[full]!.some((field, at) => isFigure(field) && isFigure(above[at] ?? ''));
  const isData = continuesAbove || top[full]!.some(isValue);
  if (!isData && (isApart || (yield* hasFigureBelow(columns, full)))) return full;
  // The header of two columns may leave the second unnamed.
  if (isData && usualExtent === 2 && !isApart) return full - 1;
  return top.findIndex((fields) => extentOf(fields) > 1);
}

/** Whether a header has something in it that a row of data would. */
export function mayBeData(fields: readonly string[]): boolean {
  return fields.some(isValue) || (fields.length > 0 && fields.filter(isFigure).length * 2 >= fields.length);
}

/**
 * Whether the record at `row` cannot be a header: each field is of the kind of those below it, and it has a date, a
 * negative number, or a gap beside a number. Other numbers may be sizes or years that name columns.
 */
export function* isPlainlyData({ top, columns }: Records, row: number): Work<boolean> {
  const record = top[row] ?? [];
  const hasGap = record.some((field, at) => at > 0 && field === '' && (columns[at]?.length ?? 0) > row);
  const isTelling = (field: string): boolean =>
    isValue(field) && (hasGap || field[0] === '-' || kindOf(field) === 'date');
  if (!record.some(isTelling)) return false;
  for (const [index, field] of record.entries()) {
    if (field === '') continue;
    const kind = kindOf(field);
    const fields = columns[index]!;
    const isAlike = (yield* findRow(fields, (text, at) => at > row && kindOf(text) === kind)) >= 0;
    if (!isAlike && fields.length > row + 1) return false;
  }
  return true;
}
