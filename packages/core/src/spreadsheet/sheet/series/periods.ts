import {
  digitsLike,
  type SeriesField,
  templateOf,
  hasLeadingZero,
  type SeriesNumberField,
  numberFieldsIn,
  type FieldReplacement,
  replaceFields,
  yearLike,
} from './fields.js';
import { findName, type NameField, nameWriter } from './names.js';
import { areMonthsOfShortYears } from './short-years.js';
import { evenSeries, modulo, readAll, type Series } from './steps.js';

/** A weekday, month, quarter or half-year, with or without a year. */
interface CalendarPeriod {
  /** The number of such periods in a cycle: 7 weekdays, 12 months, 4 quarters or 2 half-years. */
  readonly size: number;
  /** The period's position in its cycle, from 0. */
  readonly index: number;
  readonly field: SeriesField | NameField;
  readonly year?: SeriesNumberField;
}

const QUARTER_WORD = 'q|qtr|quarter|quartal|kwartaal|kvartal|trim|trimestre|кв|квартал';
/** The one-letter abbreviations of "quarter" that count only in certain languages, as they are ambiguous elsewhere. */
const QUARTER_LETTERS: readonly (readonly [languages: RegExp, letter: string])[] = [
  [/^(?:es|fr|pt|it|ca|gl|ro)\b/, '|t'],
  [/^(?:nl|da|sv|nb|nn|no)\b/, '|k'],
];
const ORDINAL_ENDINGS = ['st', 'nd', 'rd', 'th'];
const ORDINAL = /^\d(?:st|nd|rd|th)/i;

const isYear = ({ text }: SeriesField): boolean => text.length === 4 || text.length === 2;

/** Finds the one-digit number next to one of `words`, as in "Q3", "3Q" and "3rd quarter". */
function numberBeside(
  text: string,
  numbers: readonly SeriesNumberField[],
  words: string,
): SeriesNumberField | undefined {
  const before = new RegExp(`(?<!\\p{L})(?:${words})\\.? ?$`, 'iu');
  const after = new RegExp(`^(?:(?:st|nd|rd|th|er|e|\\.?º|\\.)? ?(?:${words})(?!\\p{L})|四半期|季度|분기)`, 'iu');
  return numbers.find(
    ({ start, text: digits }) =>
      digits.length === 1 && (before.test(text.slice(0, start)) || after.test(text.slice(start + 1))),
  );
}

function readPartOfYear(text: string, locale: string): CalendarPeriod | undefined {
  const numbers = numberFieldsIn(text);
  const letter = QUARTER_LETTERS.find(([languages]) => languages.test(locale))?.[1] ?? '';
  const quarter = numberBeside(text, numbers, QUARTER_WORD + letter);
  // A half-year needs a year beside it, because H1 and S1 alone could mean anything.
  const number = quarter ?? (numbers.length === 2 ? numberBeside(text, numbers, 'h|s') : undefined);
  const [year, ...others] = numbers.filter((each) => each !== number);
  const size = quarter ? 4 : 2;
  if (!number || number.value < 1 || number.value > size || others.length > 0) return undefined;
  if (year && !(quarter ? isYear(year) : year.text.length === 4)) return undefined;
  const field = { start: number.start, text: ORDINAL.exec(text.slice(number.start))?.[0] ?? number.text };
  return { size, index: number.value - 1, field, year };
}

/** Reads a month with its year, such as "2025-01", "1/2025" or "2025年1月". */
function readMonthInDigits(text: string): CalendarPeriod | undefined {
  if (!/^(?:\d{4}(?:[-/]\d\d?|[年년] ?\d\d?[月월])|\d\d?[-/]\d{4}|\d\d\.\d{4})$/.test(text)) return undefined;
  const [month, year] = numberFieldsIn(text).sort((a, b) => a.text.length - b.text.length);
  const isReal = month!.value >= 1 && month!.value <= 12 && year!.value >= 1900 && year!.value < 2200;
  return isReal ? { size: 12, index: month!.value - 1, field: month!, year } : undefined;
}

/**
 * Reads a month's name, alone or with a year. Two digits could be a day, so they count as a year only in these forms:
 * "Jan '25" always, "Jan-25" if `isMonthly` or the number is above 31, and "Jan 25" if `hasShortYears`.
 */
function readNamedMonth(
  text: string,
  locale: string,
  isMonthly: boolean,
  hasShortYears: boolean,
): CalendarPeriod | undefined {
  const field = findName(text, 'month', locale);
  if (!field) return undefined;
  const end = field.start + field.text.length;
  const [year, ...others] = numberFieldsIn(text).filter(({ start }) => start < field.start || start >= end);
  if (!year) return field.text === text ? { size: 12, index: field.index, field } : undefined;
  const mark = text.charAt(year.start - 1);
  const isMarked = /['’]/.test(mark) || (mark === '-' && (isMonthly || year.value > 31));
  const isShortYear = year.text.length === 2 && (isMarked || (mark !== '-' && hasShortYears));
  return others.length === 0 && (year.text.length === 4 || isShortYear)
    ? { size: 12, index: field.index, field, year }
    : undefined;
}

function readWeekday(text: string, locale: string): CalendarPeriod | undefined {
  const field = findName(text, 'weekday', locale);
  return field?.text === text ? { size: 7, index: field.index, field } : undefined;
}

function indexWriter(sample: string, periods: readonly CalendarPeriod[], locale: string): (index: number) => string {
  const fields = periods.map(({ field }) => field);
  if (fields.every((field) => 'lists' in field)) return nameWriter(fields, locale);
  const first = fields[0]!;
  if (ORDINAL.test(first.text)) return (index) => `${index + 1}${ORDINAL_ENDINGS[index]}`;
  const isPadded =
    fields.some(hasLeadingZero) || (fields.every(({ text }) => text.length === 2) && !/\p{L}/u.test(sample));
  return (index) => digitsLike(first, index + 1, isPadded ? 2 : 0);
}

function continuePeriods(
  texts: readonly string[],
  periods: readonly CalendarPeriod[],
  locale: string,
): Series<string> | undefined {
  const { size, field, year } = periods[0]!;
  const templates = new Set(periods.map((period, at) => templateOf(texts[at]!, [period.field, period.year])));
  if (templates.size > 1 || periods.some((period) => period.size !== size)) return undefined;
  const counts = periods.map((period) => (period.year?.value ?? 0) * size + period.index);
  const series = evenSeries(counts, 1, year ? undefined : size);
  if (!series) return undefined;
  const writeIndex = indexWriter(texts[0]!, periods, locale);
  return (offset) => {
    const count = series(offset);
    const replacements: FieldReplacement[] = [[field, writeIndex(modulo(count, size))]];
    if (year) replacements.push([year, yearLike(year, Math.floor(count / size))]);
    return replaceFields(texts[0]!, replacements);
  };
}

/** Continues weekdays, months, quarters and half-years, in the format of the first text. */
export function periodSeries(texts: readonly string[], locale: string): Series<string> | undefined {
  const isMonthly = new Set(texts.slice(0, 2).map((text) => findName(text, 'month', locale)?.index)).size > 1;
  const hasShortYears = areMonthsOfShortYears(texts, locale);
  const readers = [
    (text: string) => readWeekday(text, locale),
    readMonthInDigits,
    (text: string) => readNamedMonth(text, locale, isMonthly, hasShortYears),
    (text: string) => readPartOfYear(text, locale),
  ];
  for (const read of readers) {
    const periods = readAll(texts, read);
    if (periods) return continuePeriods(texts, periods, locale);
  }
  return undefined;
}
