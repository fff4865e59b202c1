import { dateLayoutOf } from '../../base/converters/read-date.js';
import type { Work } from '../../base/scheduling/work.js';
import type { CellType } from '../sheet/cells/cell-type.js';
import * as cellTypes from '../sheet/cells/cell-types.js';
import type { Content } from '../sheet/cells/content.js';
import { convert } from '../sheet/cells/convert.js';
import { isPlainIso, localDateReader } from './dates.js';
import type { Fields } from './fields.js';
import { findRow } from './find-row.js';
import { isBooleanWord, isGuarded, unguard } from './guard.js';
import { numberType } from './number-type.js';
import {
  ACCOUNTING,
  AMBIGUOUS,
  bitOf,
  FRACTION,
  GROUPED,
  NUMBER,
  PHONE_LIKE,
  readField,
  readNumber,
  UNIT,
} from './numbers.js';
import { type DateOrder, type DecimalMark, decimalMarkOf, type ImportCsvOptions } from './options.js';
import type { DateReaders, Profile } from './profile.js';
import type { CsvNote, Report } from './report.js';

/** A column's type, and how its fields become values. */
export interface Plan {
  readonly type: CellType | undefined;
  /** Gives `undefined` for a field that does not fit, which is then kept as text with a note. */
  readonly read: (text: string, row: number) => Content | null | undefined;
  /** Whether a field that is held as a number needs no reading. */
  readonly takesNumbers?: boolean;
}

/** One column, with what the whole file says of its conventions. */
export interface Column {
  readonly fields: Fields;
  readonly profile: Profile;
  /** A row that shows the column's numbers to be as likely codes, or -1. */
  readonly codeRow: number;
  readonly file: { readonly mark: DecimalMark | undefined; readonly order: DateOrder | undefined };
  readonly delimiter: string | undefined;
  readonly readers: DateReaders;
  readonly options: ImportCsvOptions & { readonly locale: string };
  readonly report: Report;
  note(code: CsvNote['code'], row: number, params?: object): void;
}

/** The mark that some numbers must have, unless others must have the other. */
export function provenMark({ points, commas }: Pick<Profile, 'points' | 'commas'>): DecimalMark | undefined {
  if (points > 0 === commas > 0) return undefined;
  return points > 0 ? '.' : ',';
}

function markOf({ fields, profile, file, delimiter, options, note }: Column): DecimalMark {
  const { points, commas, ambiguousRow } = profile;
  const proven = options.decimal ?? (points + commas > 0 ? provenMark(profile) : file.mark);
  if (proven) return proven;
  // Semicolons part the fields where commas mark decimals, and commas do where points mark them.
  const usual = delimiter === ';' ? ',' : delimiter === ',' ? '.' : undefined;
  // That says little of an amount, which seldom has three decimals.
  const isPlain = ambiguousRow >= 0 && !(profile.kinds[ambiguousRow]! & UNIT);
  const byDelimiter = usual && isPlain && String(fields[ambiguousRow]).includes(usual) ? usual : undefined;
  const byMajority = points === commas ? undefined : points > commas ? '.' : ',';
  const mark = byMajority ?? file.mark ?? byDelimiter ?? decimalMarkOf(options.locale);
  if (ambiguousRow >= 0) note('ambiguousNumber', ambiguousRow, { mark });
  return mark;
}

function* orderOf({ fields, profile, file, readers, options, report, note }: Column): Work<DateOrder> {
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
function untypedReader({ profile, options }: Column, mark: DecimalMark, isMostlyNumbers: boolean): Plan['read'] {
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
export function* givenPlan(column: Column, type: CellType): Work<Plan> {
  const { profile, options, readers } = column;
  const mark = type.kind === 'number' || type.kind === 'integer' ? markOf(column) : undefined;
  const readDate = type.kind === 'date' ? readers[yield* orderOf(column)] : undefined;

  function numberIn(text: string, row: number): number | undefined {
    const kind = profile.kinds[row]!;
    if (!mark || !(kind & bitOf(mark))) return undefined;
    if (!(kind & UNIT)) return readNumber(text, mark);
    // The type's own converter says whether the unit is the type's.
    const { value, prefix, suffix } = readField(text, mark)!;
    return type.converter.parse(`${prefix}0${suffix}`, options).valid ? value : undefined;
  }

  function read(field: string, row: number): Content | null | undefined {
    const text = unguard(field);
    const value = numberIn(text, row) ?? readDate?.(text);
    // The locale would read such a number with another mark than the rest of its column.
    if (value === undefined && mark && profile.kinds[row]! & NUMBER) return undefined;
    const content = convert(value === undefined ? { text } : { value }, type, options);
    return typeof content === 'function' ? undefined : (content ?? null);
  }
  return { type, read };
}

function* numberPlan(column: Column, infers: boolean): Work<Plan> {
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

  const lead = fitting - profile.oddBeside(fitting);
  if (lead >= 0 && units > 0 && (infers || units < numbers)) {
    note('withUnit', yield* findRow(fields, (_, row) => (kinds[row]! & UNIT) > 0));
  } else if (lead >= 0 && units === 0 && fitting > 0 && fitting < profile.filled) {
    const odd = yield* findRow(fields, (text, row) => !(kinds[row]! & bit) && !isGuarded(text) && !isBooleanWord(text));
    if (odd >= 0) note(infers ? 'mixed' : 'notNumber', odd);
  }
  if (infers && units === numbers && profile.booleans === 0) return { type: cellTypes.text(), read: unguard };
  return { type: undefined, read: untypedReader(column, mark, lead > 0), takesNumbers: true };
}

/** The plan for a column that only its fields tell about. It has a type only if `infers`. */
export function* guessedPlan(column: Column, infers: boolean): Work<Plan> {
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
