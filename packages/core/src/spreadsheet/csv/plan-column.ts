import { dateLayoutOf } from '../../base/converters/read-date.js';
import type { Work } from '../../base/scheduling/work.js';
import type { CellType } from '../sheet/cells/cell-type.js';
import * as cellTypes from '../sheet/cells/cell-types.js';
import type { CellContent } from '../sheet/cells/content.js';
import { convertInput } from '../sheet/cells/convert.js';
import type { DecimalMark } from '../sheet/cells/text-amounts.js';
import { isPlainIso, localDateReader } from './dates.js';
import type { CsvFields } from './fields.js';
import { findRow } from './find-row.js';
import { isBooleanWord, isGuarded, unguard } from './guard.js';
import { numberType } from './number-type.js';
import {
  ACCOUNTING,
  AMBIGUOUS,
  bitOf,
  FRACTION,
  GROUPED,
  EITHER_MARK,
  PHONE_LIKE,
  readNumberField,
  readNumber,
  UNIT,
} from './numbers.js';
import { type CsvDateOrder, decimalMarkOf, type ImportCsvOptions } from './options.js';
import type { DateReaders, ColumnProfile } from './profile.js';
import type { CsvNote, CsvReport } from './report.js';

/** A column's type, and how its fields become values. */
export interface ColumnPlan {
  readonly type: CellType | undefined;
  /** Converts a field. Returns `undefined` if the field does not fit the type; it is then kept as text, with a note. */
  readonly read: (text: string, row: number) => CellContent | null | undefined;
  /** Whether a field that is already stored as a number can be used without calling `read`. */
  readonly takesNumbers?: boolean;
}

/** One column, together with the decimal mark and date order that were found for the whole file. */
export interface CsvColumn {
  readonly fields: CsvFields;
  readonly profile: ColumnProfile;
  /** A row which suggests that the column's numbers are really codes, or -1. */
  readonly codeRow: number;
  readonly file: { readonly mark: DecimalMark | undefined; readonly order: CsvDateOrder | undefined };
  readonly delimiter: string | undefined;
  readonly readers: DateReaders;
  readonly options: ImportCsvOptions & { readonly locale: string };
  readonly report: CsvReport;
  note(code: CsvNote['code'], row: number, params?: object): void;
}

/** Returns the decimal mark that some numbers require, or `undefined` if none does or if both marks are required. */
export function provenMark({ points, commas }: Pick<ColumnProfile, 'points' | 'commas'>): DecimalMark | undefined {
  const needsPoint = points > 0;
  const needsComma = commas > 0;
  if (needsPoint === needsComma) return undefined;
  return needsPoint ? '.' : ',';
}

/** Returns the decimal mark that usually goes with a delimiter: a comma with semicolons, and a point with commas. */
function usualMarkWith(delimiter: string | undefined): DecimalMark | undefined {
  if (delimiter === ';') return ',';
  return delimiter === ',' ? '.' : undefined;
}

function markOf({ fields, profile, file, delimiter, options, note }: CsvColumn): DecimalMark {
  const { points, commas, ambiguousRow } = profile;
  const proven = options.decimal ?? (points + commas > 0 ? provenMark(profile) : file.mark);
  if (proven) return proven;
  const usual = usualMarkWith(delimiter);
  // The delimiter is not used as a hint for an amount of money, because money seldom has three decimals.
  const isPlain = ambiguousRow >= 0 && !(profile.kinds[ambiguousRow]! & UNIT);
  const byDelimiter = usual && isPlain && String(fields[ambiguousRow]).includes(usual) ? usual : undefined;
  const commoner = points > commas ? '.' : ',';
  const byMajority = points === commas ? undefined : commoner;
  const mark = byMajority ?? file.mark ?? byDelimiter ?? decimalMarkOf(options.locale);
  if (ambiguousRow >= 0) note('ambiguousNumber', ambiguousRow, { mark });
  return mark;
}

function* orderOf({ fields, profile, file, readers, options, report, note }: CsvColumn): Work<CsvDateOrder> {
  const { orders, shortYearRow } = profile;
  const local = dateLayoutOf(options.locale).order;
  const first = yield* findRow(fields, (text) => orders.some((order) => readers[order](text)));
  // Dates with points, such as 1.2.2024, are not written month first, whatever the locale.
  const hasPoints = /^\d\d?\./.test(String(fields[first]));
  const likely = [options.dateOrder, file.order, hasPoints ? 'dmy' : local, 'dmy', 'mdy'] as const;
  const order = likely.find((each) => each && orders.includes(each)) ?? options.dateOrder ?? local;
  const read = readers[order];
  const isAmbiguousDate = (text: string): boolean =>
    !isPlainIso(text) && orders.some((other) => readers[other](text) !== read(text));
  const ambiguousDateRow = orders.length > 1 ? yield* findRow(fields, isAmbiguousDate) : -1;
  const params = { order: report.translate(order) };
  if (ambiguousDateRow >= 0) note('ambiguousDate', ambiguousDateRow, params);
  else if (!options.dateOrder && orders.length === 1) note('dateOrder', first, params);
  if (shortYearRow >= 0 && !options.latestYear) {
    note('shortYear', shortYearRow, { value: read(String(fields[shortYearRow])) });
  }
  const readLocal = localDateReader(options.locale);
  const localRow = readLocal ? yield* findRow(fields, (text) => readLocal(text) !== undefined) : -1;
  if (readLocal && localRow >= 0) note('localYear', localRow, { value: readLocal(String(fields[localRow])) });
  return order;
}

/** Creates a reader for a column with no type. A field becomes a number if that loses nothing, and else stays text. */
function untypedReader(
  { profile, options }: CsvColumn,
  mark: DecimalMark,
  isMostlyNumbers: boolean,
): ColumnPlan['read'] {
  const bit = bitOf(mark);
  const keepsInput = mark === decimalMarkOf(options.locale);
  // In a column of words, `+34` or `(1)` could as well be a phone number, a footnote or a grade, so it stays text.
  const staysText = isMostlyNumbers ? UNIT : UNIT | ACCOUNTING | PHONE_LIKE;
  return (text, row) => {
    const kind = profile.kinds[row]!;
    if (text === 'TRUE' || text === 'FALSE') return text === 'TRUE';
    if (!(kind & bit) || kind & staysText || (!isMostlyNumbers && text.includes(' '))) return unguard(text);
    const value = readNumber(text, mark);
    const hasOwnSpelling = kind & (GROUPED | AMBIGUOUS) || (kind & FRACTION && text.endsWith('0'));
    return keepsInput && hasOwnSpelling ? { value, input: text, locale: options.locale } : value;
  };
}

/** The plan for a column whose type the app has given. */
export function* givenPlan(column: CsvColumn, type: CellType): Work<ColumnPlan> {
  const { profile, options, readers } = column;
  const mark = type.kind === 'number' || type.kind === 'integer' ? markOf(column) : undefined;
  const readDate = type.kind === 'date' ? readers[yield* orderOf(column)] : undefined;

  function numberIn(text: string, row: number): number | undefined {
    const kind = profile.kinds[row]!;
    if (!mark || !(kind & bitOf(mark))) return undefined;
    if (!(kind & UNIT)) return readNumber(text, mark);
    // The type's converter decides whether the field's unit is one that the type accepts.
    const { value, prefix, suffix } = readNumberField(text, mark)!;
    return type.converter.parse(`${prefix}0${suffix}`, options).valid ? value : undefined;
  }

  function read(field: string, row: number): CellContent | null | undefined {
    const text = unguard(field);
    const value = numberIn(text, row) ?? readDate?.(text);
    // This number has a different decimal mark than its column. It stays text, or the locale's parser might accept it.
    if (value === undefined && mark && profile.kinds[row]! & EITHER_MARK) return undefined;
    const content = convertInput(value === undefined ? { text } : { value }, type, options);
    return typeof content === 'function' ? undefined : (content ?? null);
  }
  return { type, read };
}

function* numberPlan(column: CsvColumn, infers: boolean): Work<ColumnPlan> {
  const { fields, profile, options, note } = column;
  const { kinds, numbers, units } = profile;
  const mark = markOf(column);
  const bit = bitOf(mark);
  const fitting = numbers - (mark === '.' ? profile.commas : profile.points);
  const isTyped = infers && profile.isTypedBy(fitting);
  const type = isTyped ? yield* numberType(fields, profile, mark, options.locale) : undefined;
  if (type) {
    return { type, read: (text, row) => (kinds[row]! & bit ? readNumber(text, mark) : undefined), takesNumbers: true };
  }

  const fittingMinusMisfits = fitting - profile.countMisfits(fitting);
  if (fittingMinusMisfits >= 0 && units > 0 && (infers || units < numbers)) {
    note('withUnit', yield* findRow(fields, (_, row) => (kinds[row]! & UNIT) > 0));
  } else if (fittingMinusMisfits >= 0 && units === 0 && fitting > 0 && fitting < profile.filled) {
    const misfitRow = yield* findRow(
      fields,
      (text, row) => !(kinds[row]! & bit) && !isGuarded(text) && !isBooleanWord(text),
    );
    if (misfitRow >= 0) note(infers ? 'mixed' : 'notNumber', misfitRow);
  }
  if (infers && units === numbers && profile.booleans === 0) return { type: cellTypes.text(), read: unguard };
  return { type: undefined, read: untypedReader(column, mark, fittingMinusMisfits > 0), takesNumbers: true };
}

/** The plan for a column with no given type, guessed from its fields. The plan has a type only if `infers`. */
export function* guessedPlan(column: CsvColumn, infers: boolean): Work<ColumnPlan> {
  const { profile, codeRow, readers, note } = column;
  const { filled, numbers, booleans, dates, idRow } = profile;
  const asText = { type: infers ? cellTypes.text() : undefined, read: unguard };
  if (idRow >= 0 || codeRow >= 0) {
    if (idRow >= 0) note('keptAsText', idRow);
    else note('codes', codeRow);
    return asText;
  }
  if (infers && numbers === 0 && profile.orders.length > 0 && profile.isTypedBy(dates)) {
    return { type: cellTypes.date(), read: readers[yield* orderOf(column)] };
  }
  if (infers && booleans > 0 && booleans === filled) {
    return { type: cellTypes.boolean(), read: (text) => (isBooleanWord(text) ? text.length === 4 : undefined) };
  }
  if (infers && dates > numbers) note('mixed', profile.notDateRow);
  if (numbers + booleans > 0) return yield* numberPlan(column, infers);
  return filled > 0 && dates === 0 ? asText : { type: undefined, read: unguard };
}
