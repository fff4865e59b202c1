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
  /** Gives `undefined` for a field that does not fit, which is then kept as text with a note. */
  readonly read: (text: string, row: number) => CellContent | null | undefined;
  /** Whether a field that is held as a number needs no reading. */
  readonly takesNumbers?: boolean;
}

/** One column, with what the whole file says of its conventions. */
export interface CsvColumn {
  readonly fields: CsvFields;
  readonly profile: ColumnProfile;
  /** A row that shows the column's numbers to be as likely codes, or -1. */
  readonly codeRow: number;
  readonly file: { readonly mark: DecimalMark | undefined; readonly order: CsvDateOrder | undefined };
  readonly delimiter: string | undefined;
  readonly readers: DateReaders;
  readonly options: ImportCsvOptions & { readonly locale: string };
  readonly report: CsvReport;
  note(code: CsvNote['code'], row: number, params?: object): void;
}

/** The mark that some numbers must have, unless others must have the other. */
export function provenMark({ points, commas }: Pick<ColumnProfile, 'points' | 'commas'>): DecimalMark | undefined {
  if (points > 0 === commas > 0) return undefined;
  return points > 0 ? '.' : ',';
}

/** Files with decimal commas separate fields by semicolons, and files with decimal points by commas. */
function usualMarkWith(delimiter: string | undefined): DecimalMark | undefined {
  if (delimiter === ';') return ',';
  return delimiter === ',' ? '.' : undefined;
}

function markOf({ fields, profile, file, delimiter, options, note }: CsvColumn): DecimalMark {
  const { points, commas, ambiguousRow } = profile;
  const proven = options.decimal ?? (points + commas > 0 ? provenMark(profile) : file.mark);
  if (proven) return proven;
  const usual = usualMarkWith(delimiter);
  // The delimiter says little about an amount of money, which seldom has three decimals.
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
  // Nobody writes month, day, year with points.
  const hasPoints = /^\d\d?\./.test(String(fields[first]));
  const likely = [options.dateOrder, file.order, hasPoints ? 'dmy' : local, 'dmy', 'mdy'] as const;
  const order = likely.find((each) => each && orders.includes(each)) ?? options.dateOrder ?? local;
  const read = readers[order];
  const isInDoubt = (text: string): boolean =>
    !isPlainIso(text) && orders.some((other) => readers[other](text) !== read(text));
  const doubt = orders.length > 1 ? yield* findRow(fields, isInDoubt) : -1;
  const params = { order: report.translate(order) };
  if (doubt >= 0) note('ambiguousDate', doubt, params);
  else if (!options.dateOrder && orders.length === 1) note('dateOrder', first, params);
  if (shortYearRow >= 0 && !options.latestYear) {
    note('shortYear', shortYearRow, { value: read(String(fields[shortYearRow])) });
  }
  const readLocal = localDateReader(options.locale);
  const localRow = readLocal ? yield* findRow(fields, (text) => readLocal(text) !== undefined) : -1;
  if (readLocal && localRow >= 0) note('localYear', localRow, { value: readLocal(String(fields[localRow])) });
  return order;
}

/** Each field by itself: a number where that loses nothing, and otherwise its text. */
function untypedReader(
  { profile, options }: CsvColumn,
  mark: DecimalMark,
  isMostlyNumbers: boolean,
): ColumnPlan['read'] {
  const bit = bitOf(mark);
  const keepsInput = mark === decimalMarkOf(options.locale);
  // Among words, these are as likely a phone number, a footnote or a grade.
  const staysText = isMostlyNumbers ? UNIT : UNIT | ACCOUNTING | PHONE_LIKE;
  return (text, row) => {
    const kind = profile.kinds[row]!;
    if (text === 'TRUE' || text === 'FALSE') return text === 'TRUE';
    if (!(kind & bit) || kind & staysText || (!isMostlyNumbers && text.includes(' '))) return unguard(text);
    const value = readNumber(text, mark);
    const isSpelled = kind & (GROUPED | AMBIGUOUS) || (kind & FRACTION && text.endsWith('0'));
    return keepsInput && isSpelled ? { value, input: text, locale: options.locale } : value;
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
    // The type's own converter says whether the unit is the type's.
    const { value, prefix, suffix } = readNumberField(text, mark)!;
    return type.converter.parse(`${prefix}0${suffix}`, options).valid ? value : undefined;
  }

  function read(field: string, row: number): CellContent | null | undefined {
    const text = unguard(field);
    const value = numberIn(text, row) ?? readDate?.(text);
    // The locale would read such a number with another mark than the rest of its column.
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

  const lead = fitting - profile.countMisfits(fitting);
  if (lead >= 0 && units > 0 && (infers || units < numbers)) {
    note('withUnit', yield* findRow(fields, (_, row) => (kinds[row]! & UNIT) > 0));
  } else if (lead >= 0 && units === 0 && fitting > 0 && fitting < profile.filled) {
    const odd = yield* findRow(fields, (text, row) => !(kinds[row]! & bit) && !isGuarded(text) && !isBooleanWord(text));
    if (odd >= 0) note(infers ? 'mixed' : 'notNumber', odd);
  }
  if (infers && units === numbers && profile.booleans === 0) return { type: cellTypes.text(), read: unguard };
  return { type: undefined, read: untypedReader(column, mark, lead > 0), takesNumbers: true };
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
