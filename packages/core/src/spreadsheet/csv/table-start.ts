import type { Work } from '../../base/scheduling/work.js';
import { looksLikeDate } from './dates.js';
import { countAbove, lastRowOf, type TextColumn } from './fields.js';
import { findRow } from './find-row.js';
import { ACCOUNTING, AMBIGUOUS, classify, FRACTION, GROUPED, ID, EITHER_MARK, UNIT } from './numbers.js';
import { isPlaceholderText, isTotalLabel } from './placeholders.js';

/** A file whose records are all in `columns`, titles and header included. */
export interface CsvRecords {
  /** The records at the top, as far down as a table can begin. */
  readonly top: readonly (readonly string[])[];
  readonly columns: readonly TextColumn[];
  /** The line that each record begins on. */
  readonly lines: readonly number[];
  /** How far most records are filled. */
  readonly usualWidth: number;
}

/** The most lines that titles and remarks may take up. */
export const MAX_TITLE_LINES = 20;

/** Numbers that are written so are amounts, and name no column. */
const NOT_A_NAME = FRACTION | AMBIGUOUS | GROUPED | UNIT | ACCOUNTING;

export const filledWidthOf = (fields: readonly string[]): number =>
  fields.findLastIndex((field) => field.trim() !== '') + 1;

function kindOf(field: string): 'number' | 'date' | undefined {
  if (classify(field) & (EITHER_MARK | ID)) return 'number';
  return looksLikeDate(field) && (field.match(/\p{L}+/gu)?.length ?? 0) <= 1 ? 'date' : undefined;
}

const isFigure = (field: string): boolean => kindOf(field) !== undefined || /^\d[\d.,:/ T-]*$/.test(field);
/** Years and months often head columns. */
const isValue = (field: string): boolean => isFigure(field) && !/^(?:19|20)\d\d(?:-\d\d)?$/.test(field);

/** Two letters, such as `NA`, may well name a column. */
const isMissingValue = (field: string): boolean =>
  isPlaceholderText(field) && !isTotalLabel(field) && !/^\s*(?:[a-z]{2})?\s*$/i.test(field);

function* hasBelow(column: TextColumn | undefined, row: number, test: (text: string) => boolean): Work<boolean> {
  if (!column) return false;
  const first = countAbove(column, row + 1);
  return (yield* findRow(column.fields, (text, at) => at >= first && test(text))) >= 0;
}

/** Whether a field of the record at `row` comes again in its column, as no header does. */
function* repeatsBelow({ top, columns }: CsvRecords, row: number): Work<boolean> {
  for (const [index, field] of top[row]!.entries()) {
    if (yield* hasBelow(columns[index], row, (text) => text === field)) return true;
  }
  return false;
}

function* hasFigureBelow(columns: readonly TextColumn[], row: number): Work<boolean> {
  for (const column of columns) {
    if (yield* hasBelow(column, row, isFigure)) return true;
  }
  return false;
}

/**
 * How many records come before the table. A record with two fields or more counts as a title only above what is plainly
 * the header, since it may as well be a row whose last fields are empty.
 */
export function* countTitles(records: CsvRecords): Work<number> {
  const { top, columns, lines, usualWidth } = records;
  const full = top.findIndex((fields) => filledWidthOf(fields) >= usualWidth);
  if (full <= 0) return 0;
  const above = top[full - 1]!;
  const isApart = lines[full]! > lines[full - 1]! + 1;
  const continuesAbove = !isApart && top[full]!.some((field, at) => isFigure(field) && isFigure(above[at] ?? ''));
  const isData = continuesAbove || top[full]!.some((field) => isValue(field) || isMissingValue(field));
  if (!isData && (isApart || (yield* hasFigureBelow(columns, full)))) return full;
  // The header of two columns may leave the second unnamed.
  if (isData && usualWidth === 2 && !isApart) return full - 1;
  const wide = top.findIndex((fields) => filledWidthOf(fields) > 1);
  const hasHeader = wide === full ? !isData && !(yield* repeatsBelow(records, full)) : !top[wide]!.some(isValue);
  if (hasHeader) return wide;
  // With no header below them, lines that have all the table's fields and no gap before it are part of it.
  let start = wide;
  while (start > 0 && top[start - 1]!.length >= usualWidth && lines[start] === lines[start - 1]! + 1) start--;
  return start;
}

/** Whether the record at `row` has something that a row of data would, or leaves all columns but the first unnamed. */
export function mayBeData({ top, usualWidth }: CsvRecords, row: number): boolean {
  const fields = top[row] ?? [];
  if (fields.some((field) => isValue(field) || isMissingValue(field))) return true;
  if (filledWidthOf(fields) === 1 && usualWidth > 1) return true;
  return fields.length > 0 && fields.filter(isFigure).length * 2 >= fields.length;
}

/** Whole numbers that name columns, such as sizes, go up from one to the next. */
function isOutOfOrder(record: readonly string[]): boolean {
  const numbers = record.filter((field) => /^\d+$/.test(field) && isValue(field)).map(Number);
  return numbers.some((number, at) => at > 0 && number <= numbers[at - 1]!);
}

/**
 * Whether the record at `row` cannot be a header: each field is of the kind of those below it, and it has a date, an
 * amount, a decimal, a negative number, a gap beside a number or `n/a` above numbers. Whole numbers in order may be sizes
 * or years that name columns.
 */
export function* isPlainlyData({ top, columns, usualWidth }: CsvRecords, row: number): Work<boolean> {
  const record = top[row] ?? [];
  // A lone label above values is a row with nothing beside it. Of two columns, it as likely names the first.
  if (filledWidthOf(record) === 1 && usualWidth > 2 && !isValue(record[0]!)) {
    return top[row + 1]?.some(isValue) ?? false;
  }
  const hasGap = record.some((field, at) => at > 0 && field === '' && lastRowOf(columns[at]) >= row);
  const suggestsData = (field: string): boolean =>
    isValue(field) && (hasGap || field[0] === '-' || kindOf(field) === 'date' || (classify(field) & NOT_A_NAME) > 0);
  let isData = record.some(suggestsData) || isOutOfOrder(record);
  if (!isData && !record.some(isMissingValue)) return false;
  for (const [index, field] of record.entries()) {
    if (field === '') continue;
    const column = columns[index]!;
    if (isMissingValue(field)) {
      isData ||= yield* hasBelow(column, row, isFigure);
      continue;
    }
    const kind = kindOf(field);
    const isAlike = (text: string): boolean => kindOf(text) === kind && !isMissingValue(text);
    if (lastRowOf(column) > row && !(yield* hasBelow(column, row, isAlike))) return false;
  }
  return isData;
}
