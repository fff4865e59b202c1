import { foldText } from '../../base/converters/plain-text.js';
import type { Work } from '../../base/scheduling/work.js';
import type { CsvFields } from './fields.js';
import { findRow } from './find-row.js';
import { DOTTED, FRACTION, EITHER_MARK, PHONE_LIKE, UNIT } from './numbers.js';
import type { ColumnProfile } from './profile.js';

const CODE_HEADER = /phone|telefon|\b(?:tel|tlf|mobile?|movil|cell|fax|code|codigo|zip|id|account|cuenta)\b/;
/** Matches a header that names a column of codes. "Account opened" and "Code date" do not match. */
const NAMES_CODES =
  /\b(?:code|id|no|nr|number|ref|reference|sku|version|account|blz)\W*$|^(?:codigo|numero|referencia)\b/;
/** Digits in three groups that are no ISO date, as in the sort code `20-10-15`. */
const THREE_GROUPS = /^\d\d?([.-])\d\d?\1\d+$/;
/** Matches a version of one or two parts. Unlike a quantity, it has no sign, no grouping and no part such as `.05`. */
const VERSION = /^\d+(?:\.(?:0|[1-9]\d*))?$/;
/** The length of the shortest phone number, spaces included, such as `61 234 567`. */
const PHONE_LENGTH = 10;

const wordsOf = (header: string): string => foldText(header.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' '));

const decimalsOf = (text: string): number => (text.includes('.') ? text.length - text.indexOf('.') - 1 : 0);

/**
 * Finds a row that shows the column to hold versions, such as `1.10` beside `1.9` or `1.2.3`, or returns -1. No number
 * format writes both of those.
 */
function* findVersion(fields: CsvFields, { kinds, points, dotted }: ColumnProfile): Work<number> {
  if (points === 0) return -1;
  const isNumber = (row: number): boolean => (kinds[row]! & EITHER_MARK) > 0;
  let fewestDecimals = Infinity;
  const quantityRow = yield* findRow(fields, (text, row) => {
    if (!isNumber(row)) return false;
    fewestDecimals = Math.min(fewestDecimals, decimalsOf(text) || Infinity);
    return !VERSION.test(text);
  });
  if (quantityRow >= 0) return -1;
  const isPadded = (text: string): boolean =>
    text.endsWith('0') && decimalsOf(text) > (dotted > 0 ? 0 : fewestDecimals);
  return yield* findRow(fields, (text, row) => isNumber(row) && isPadded(text));
}

/**
 * Finds a row that looks like a phone number, such as `612 345 678` or `+34`, or returns -1. The row counts only if the
 * header names such codes, or if every number in the column is written the same way.
 */
function* findPhone(fields: CsvFields, { kinds, seenBits }: ColumnProfile, header: string): Work<number> {
  if (!(seenBits & PHONE_LIKE) || seenBits & (FRACTION | UNIT)) return -1;
  const first = yield* findRow(fields, (_, row) => (kinds[row]! & PHONE_LIKE) > 0);
  if (CODE_HEADER.test(wordsOf(header))) return first;
  const { length } = String(fields[first]);
  const isAlike = (text: string): boolean => text.length === length && length >= PHONE_LENGTH;
  const otherRow = yield* findRow(
    fields,
    (text, row) => (kinds[row]! & EITHER_MARK) > 0 && !(kinds[row]! & PHONE_LIKE && isAlike(text)),
  );
  return otherRow < 0 ? first : -1;
}

/**
 * Finds a row which suggests that a column's numbers or dates are really codes, such as IP addresses, versions or phone
 * numbers. Returns -1 if there is none.
 */
export function* findCode(fields: CsvFields, profile: ColumnProfile, header: string): Work<number> {
  const { kinds, numbers, dotted, dates } = profile;
  if (dates > 0 && NAMES_CODES.test(wordsOf(header))) {
    const row = yield* findRow(fields, (text) => THREE_GROUPS.test(text));
    if (row >= 0) return row;
  }
  if (numbers === 0 || dates > numbers) return -1;
  const isAddress = (_: string, row: number): boolean => (kinds[row]! & DOTTED) > 0 && (kinds[row]! & EITHER_MARK) > 0;
  const address = dotted >= numbers ? yield* findRow(fields, isAddress) : -1;
  if (address >= 0) return address;
  const version = yield* findVersion(fields, profile);
  return version >= 0 ? version : yield* findPhone(fields, profile, header);
}
