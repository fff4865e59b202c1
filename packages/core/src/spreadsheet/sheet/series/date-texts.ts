import { perLocale } from '@rolltop/validation/internal';
import { plainText } from '../../../base/converters/plain-text.js';
import { readDate } from '../../../base/converters/read-date.js';
import { addToDate } from '../../../base/dates/calendar-dates.js';
import {
  digitsLike,
  hasLeadingZero,
  type SeriesNumberField,
  numberFieldsIn,
  type FieldReplacement,
  replaceFields,
  yearLike,
} from './fields.js';
import { findName, type NameField, nameWriter } from './names.js';
import { mayHaveShortYears } from './short-years.js';
import { MS_PER_DAY, readAll } from './steps.js';

/** The dates that some texts stand for, as `'YYYY-MM-DD'`, and a function that writes a date in the same format. */
export interface DateTexts {
  readonly dates: readonly string[];
  readonly write: DateWriter;
}

type DateWriter = (date: string) => string;

/** Matches a date in digits. A two-digit year needs slashes or padded parts, because 1.2.10 could be a version. */
const DATE_IN_DIGITS =
  /^(?:\d\d?([./-]) ?\d\d?\1 ?\d{4}|\d\d?\/\d\d?\/\d\d|\d\d([.-])\d\d\2\d\d|\d{4}([./-]) ?\d\d?\3 ?\d\d?)\.?$/;
const ORDINAL_ENDING = /^(?:st|nd|rd|th)\b/i;
/** The possible orders of a date's numbers, indexed by how many numbers it has. The month may be a name instead. */
const ORDERS: readonly (readonly string[])[] = [[], ['d'], ['dy', 'yd', 'md', 'dm'], ['ymd', 'dmy', 'mdy']];

function ordinalEnding(day: number): string {
  return day >= 11 && day <= 13 ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] ?? 'th');
}

/** Whether days and months are padded to two digits. If no seed shows this, dates with points or dashes are padded. */
function isPadded(texts: readonly string[]): boolean {
  const numbers = texts.flatMap(numberFieldsIn);
  if (numbers.some(({ text }) => text.length === 1)) return false;
  return numbers.some(hasLeadingZero) || /\d[.-]\d/.test(plainText(texts[0]!));
}

/** Finds the month names and the weekday names of `texts`. Each list is `undefined` unless every text has a name. */
function namesIn(texts: readonly string[], dates: readonly string[], locale: string): (NameField[] | undefined)[] {
  const months = readAll(texts, (text, at) => findName(text, 'month', locale, new Date(dates[at]!).getUTCMonth()));
  // A month such as "1月" is treated as a number with a suffix, not as a name.
  const named = months?.some(({ text }) => /\p{Nd}/u.test(text)) ? undefined : months;
  const weekdays = readAll(texts, (text, at) => {
    // The month is blanked out before the search, because in Spanish "mar" is both March and Tuesday.
    const month = named?.[at];
    const rest = month ? replaceFields(text, [[month, ' '.repeat(month.text.length)]]) : text;
    const found = findName(rest, 'weekday', locale, new Date(dates[at]!).getUTCDay());
    // In Japanese, the characters for day and month also mean Sunday and Monday, so after a digit they are no weekday.
    return found?.text.length === 1 && /\p{Nd}/u.test(text.charAt(found.start - 1)) ? undefined : found;
  });
  return [named, weekdays];
}

/** Creates functions that write a date in the format of the first text, one for each possible order of its numbers. */
function writersLike(texts: readonly string[], dates: readonly string[], locale: string): DateWriter[] {
  const sample = texts[0]!;
  const numbers = numberFieldsIn(sample);
  const [months, weekdays] = namesIn(texts, dates, locale);
  const writeMonth = months && nameWriter(months, locale);
  const writeWeekday = weekdays && nameWriter(weekdays, locale);
  const width = isPadded(texts) ? 2 : 0;
  const firstYear = new Date(dates[0]!).getUTCFullYear();

  function writeNumber(field: SeriesNumberField, unit: string, day: Date): FieldReplacement {
    // The new year is an offset from the year as written, which may be counted in a non-Gregorian era.
    if (unit === 'y') return [field, yearLike(field, field.value + day.getUTCFullYear() - firstYear)];
    if (unit === 'm') return [field, digitsLike(field, day.getUTCMonth() + 1, width)];
    const ending = ORDINAL_ENDING.exec(sample.slice(field.start + field.text.length))?.[0] ?? '';
    const digits = digitsLike(field, day.getUTCDate(), width);
    return [{ start: field.start, text: field.text + ending }, digits + (ending && ordinalEnding(day.getUTCDate()))];
  }

  return (ORDERS[numbers.length] ?? []).map((order) => (date) => {
    const day = new Date(date);
    const replacements = numbers.map((field, at) => writeNumber(field, order[at]!, day));
    if (writeMonth) replacements.push([months[0]!, writeMonth(day.getUTCMonth())]);
    if (writeWeekday) replacements.push([weekdays[0]!, writeWeekday(day.getUTCDay())]);
    return replaceFields(sample, replacements);
  });
}

/** Writers for the locale's own date formats. They are needed for calendars whose months are not Gregorian. */
const localWritersOf = /* @__PURE__ */ perLocale((locale) =>
  ([undefined, 'short', 'medium', 'long', 'full'] as const).map((dateStyle): DateWriter => {
    const formatter = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
    return (date) => formatter.format(new Date(date));
  }),
);

function readWithYear(text: string, locale: string): string | undefined {
  return /\p{L}/u.test(text) || DATE_IN_DIGITS.test(plainText(text)) ? readDate(text, locale) : undefined;
}

/**
 * Reads a text such as "Jan 31" or "1月31日" as a day of `year`. A text of digits alone is refused, because it could be a
 * fraction.
 */
function readInYear(text: string, year: number, locale: string): string | undefined {
  if (!/\p{L}/u.test(text) || numberFieldsIn(text).some((number) => number.text.length > 2)) return undefined;
  return readDate(`${year} ${text}`, locale) ?? readDate(`${text} ${year}`, locale);
}

/**
 * Reads dates that have no year. As in Excel, they belong to the current year. If one does not exist in that year (29
 * February), the next year that has them all is used.
 */
function readWithoutYears(texts: readonly string[], locale: string): string[] | undefined {
  // A single text such as "Jan-25" could be a month and a year.
  if (texts.length === 1 && /\p{L}-\d\d$/u.test(texts[0]!)) return undefined;
  if (mayHaveShortYears(texts, locale)) return undefined;
  const now = new Date().getFullYear();
  for (let year = now; year < now + 4; year++) {
    let previous: string | undefined;
    const dates = readAll(texts, (text) => {
      const date = readInYear(text, previous ? Number(previous.slice(0, 4)) : year, locale);
      const days = date && previous ? (Date.parse(date) - Date.parse(previous)) / MS_PER_DAY : 0;
      // From December to January is a step into the next year.
      previous = date && (Math.abs(days) > 183 ? addToDate(date, { years: -Math.sign(days) }) : date);
      return previous;
    });
    if (dates) return dates;
  }
  return undefined;
}

/** Reads texts that are all dates, with or without years. Returns `undefined` if their format cannot be reproduced. */
export function readDateTexts(texts: readonly string[], locale: string): DateTexts | undefined {
  const withYears = readAll(texts, (text) => readWithYear(text, locale));
  const dates = withYears ?? readWithoutYears(texts, locale);
  // The endings of "1er" and "1º" do not apply to other days, so these formats cannot be continued.
  if (!dates || /\d(?:er\b|º|°)/.test(texts[0]!)) return undefined;

  // A writer is accepted if its output parses back to the same date. The probe dates differ in day, month and year.
  const first = dates[0]!;
  const probes = [first, addToDate(first, { days: 45 }), addToDate(first, { days: -400 })];
  const readBack = (text: string, date: string): string | undefined =>
    withYears ? readDate(text, locale) : readInYear(text, Number(date.slice(0, 4)), locale);
  const local = localWritersOf(locale).filter((write) => plainText(write(first)) === plainText(texts[0]!));
  const write = [...writersLike(texts, dates, locale), ...local].find((each) =>
    probes.every((date) => readBack(each(date), date) === date),
  );
  return write && { dates, write };
}
