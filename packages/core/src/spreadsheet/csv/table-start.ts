import type { Work } from '../../base/scheduling/work.js';
import { looksLikeDate } from './dates.js';
import { countAbove, lastRowOf, type TextColumn } from './fields.js';
import { findRow } from './find-row.js';
import { ACCOUNTING, AMBIGUOUS, classify, FRACTION, GROUPED, ID, EITHER_MARK, UNIT } from './numbers.js';
import { isPlaceholderText, isTotalLabel } from './placeholders.js';

/** A file whose records are all in `columns`, titles and header included. */
export interface CsvRecords {
  /** The first records of the file, down to the last one at which the table could begin. */
  readonly top: readonly (readonly string[])[];
  readonly columns: readonly TextColumn[];
  /** The line that each record begins on. */
  readonly lines: readonly number[];
  /** The most common number of fields in a record, not counting empty fields at its end. */
  readonly usualWidth: number;
}

/** The most lines that titles and remarks may take up. */
export const MAX_TITLE_LINES = 20;

/** A number with any of these flags is a quantity, and so is not the name of a column. */
const NOT_A_NAME = FRACTION | AMBIGUOUS | GROUPED | UNIT | ACCOUNTING;

export const filledWidthOf = (fields: readonly string[]): number =>
  fields.findLastIndex((field) => field.trim() !== '') + 1;

function kindOf(field: string): 'number' | 'date' | undefined {
  if (classify(field) & (EITHER_MARK | ID)) return 'number';
  return looksLikeDate(field) && (field.match(/\p{L}+/gu)?.length ?? 0) <= 1 ? 'date' : undefined;
}

const isFigure = (field: string): boolean => kindOf(field) !== undefined || /^\d[\d.,:/ T-]*$/.test(field);
/** Whether a field is a number or a date. Years and months do not count, because they often name columns. */
const isValue = (field: string): boolean => isFigure(field) && !/^(?:19|20)\d\d(?:-\d\d)?$/.test(field);

/** Whether a field marks a missing value. Two letters, such as `NA`, do not count, as they may name a column. */
const isMissingValue = (field: string): boolean =>
  isPlaceholderText(field) && !isTotalLabel(field) && !/^\s*(?:[a-z]{2})?\s*$/i.test(field);

function* hasBelow(column: TextColumn | undefined, row: number, test: (text: string) => boolean): Work<boolean> {
  if (!column) return false;
  const first = countAbove(column, row + 1);
  return (yield* findRow(column.fields, (text, at) => at >= first && test(text))) >= 0;
}

/** Whether a field of the record at `row` occurs again lower in its column, which suggests that it is no header. */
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
 * Counts the title records above the table. A record with two or more fields counts as a title only if a clear header
 * follows, because it could also be a data row whose last fields are empty.
 */
export function* countTitles(records: CsvRecords): Work<number> {
  const { top, columns, lines, usualWidth } = records;
  const firstFullRow = top.findIndex((fields) => filledWidthOf(fields) >= usualWidth);
  if (firstFullRow <= 0) return 0;
  const above = top[firstFullRow - 1]!;
  const hasBlankLineAbove = lines[firstFullRow]! > lines[firstFullRow - 1]! + 1;
  const continuesAbove =
    !hasBlankLineAbove && top[firstFullRow]!.some((field, at) => isFigure(field) && isFigure(above[at] ?? ''));
  const isData = continuesAbove || top[firstFullRow]!.some((field) => isValue(field) || isMissingValue(field));
  if (!isData && (hasBlankLineAbove || (yield* hasFigureBelow(columns, firstFullRow)))) return firstFullRow;
  // In a table of two columns, the line above the data may be a header that leaves the second column unnamed.
  if (isData && usualWidth === 2 && !hasBlankLineAbove) return firstFullRow - 1;
  const firstWideRow = top.findIndex((fields) => filledWidthOf(fields) > 1);
  const hasHeader =
    firstWideRow === firstFullRow
      ? !isData && !(yield* repeatsBelow(records, firstFullRow))
      : !top[firstWideRow]!.some(isValue);
  if (hasHeader) return firstWideRow;
  // There is no header. The lines directly above that have as many fields as the table are rows of the table.
  let start = firstWideRow;
  while (start > 0 && top[start - 1]!.length >= usualWidth && lines[start] === lines[start - 1]! + 1) start--;
  return start;
}

/** Whether the record at `row` could be data: it has values as a data row would, or only its first field is filled. */
export function mayBeData({ top, usualWidth }: CsvRecords, row: number): boolean {
  const fields = top[row] ?? [];
  if (fields.some((field) => isValue(field) || isMissingValue(field))) return true;
  if (filledWidthOf(fields) === 1 && usualWidth > 1) return true;
  return fields.length > 0 && fields.filter(isFigure).length * 2 >= fields.length;
}

/** Whether a record's integers fail to ascend. Integers that name columns, such as sizes, ascend from left to right. */
function isOutOfOrder(record: readonly string[]): boolean {
  const numbers = record.filter((field) => /^\d+$/.test(field) && isValue(field)).map(Number);
  return numbers.some((number, at) => at > 0 && number <= numbers[at - 1]!);
}

/**
 * Whether the record at `row` is certainly data and not a header. Each field must be of the same kind as a field below
 * it. The record must also have a date, an amount, a decimal, a negative number, an empty field beside a number, or
 * `n/a` above numbers. Ascending integers are not enough, as sizes or years can name columns.
 */
export function* isPlainlyData({ top, columns, usualWidth }: CsvRecords, row: number): Work<boolean> {
  const record = top[row] ?? [];
  // A lone label above values is a data row whose other fields are empty. In a table of two columns it could as well be
  // the name of the first column, so this rule needs three columns or more.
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
