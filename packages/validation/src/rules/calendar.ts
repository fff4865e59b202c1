import { monthNamed, patternOf, replaceTokens, tokensOf } from './date-format.js';

/** A calendar date as the number yyyymmdd. It sorts like the date, and no time zone can move it. */
export type DayNumber = number;

export const ONE_YEAR = 10_000;
export const ISO_FORMAT = 'yyyy-MM-dd';

/** The days that a text covers: one, or a whole month or year if its format leaves out the rest. */
export interface DatePeriod {
  readonly first: DayNumber;
  readonly last: DayNumber;
  /** Milliseconds since 1970, if the text has a time of day. */
  readonly moment?: number;
}

/** Parses a date. A two-digit year means the latest year with those digits that is not after `latestYear`. */
export type DateReader = (text: string, latestYear: number) => DatePeriod | undefined;

const toDay = (year: number, month: number, day: number): DayNumber => year * ONE_YEAR + month * 100 + day;

export const yearOf = (day: DayNumber): number => Math.floor(day / ONE_YEAR);

const localDay = (moment: Date): DayNumber => toDay(moment.getFullYear(), moment.getMonth() + 1, moment.getDate());

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** The parts of a date's text, by format token, such as `{ yyyy: '2027', MM: '03' }`. */
type DateTextParts = Readonly<Record<string, string | undefined>>;

function monthIn({ M, MM = M, MMM, MMMM }: DateTextParts): number | undefined {
  if (MMM) return monthNamed(MMM, 'short');
  if (MMMM) return monthNamed(MMMM, 'long');
  return MM ? Number(MM) : undefined;
}

/** The hour from 0 to 23. Undefined if there is none, or if a 12-hour clock has no am or pm. */
function hourIn({ H, HH = H, h, hh = h, a }: DateTextParts): number | undefined {
  if (hh && a) return (Number(hh) % 12) + (a.toLowerCase() === 'pm' ? 12 : 0);
  return HH ? Number(HH) : undefined;
}

function localMoment(day: DayNumber, parts: DateTextParts): number | undefined {
  const hour = hourIn(parts);
  if (hour === undefined) return undefined;
  const { m = 0, mm = m, s = 0, ss = s, SSS = 0 } = parts;
  const noon = new Date(`${writeDay(day, ISO_FORMAT)}T12:00`);
  return noon.setHours(hour, Number(mm), Number(ss), Number(SSS));
}

/** Compiles `format` into a reader. `name` is the rule to name in the error for an invalid format. */
export function dateReader(format: string, name: string): DateReader {
  const pattern = patternOf(format, name);
  return (text, latestYear) => {
    const parts = pattern.exec(text)?.groups;
    if (!parts) return undefined;
    const { d, dd = d, yy, yyyy } = parts;
    // With no year in the format, a leap year lets 29 February through.
    const year = yy ? latestYear - ((latestYear - Number(yy)) % 100) : Number(yyyy ?? 2000);
    const month = monthIn(parts);
    const firstMonth = month ?? 1;
    const lastMonth = month ?? 12;
    const monthLength = daysInMonth(year, lastMonth);
    const firstDay = dd ? Number(dd) : 1;
    const lastDay = dd ? Number(dd) : monthLength;
    if (year < 1 || firstMonth < 1 || lastMonth > 12 || firstDay < 1 || lastDay > monthLength) return undefined;
    const first = toDay(year, firstMonth, firstDay);
    const last = toDay(year, lastMonth, lastDay);
    return { first, last, moment: first === last ? localMoment(first, parts) : undefined };
  };
}

export const readIsoDate = /* @__PURE__ */ dateReader(ISO_FORMAT, 'date');

/** The period of one moment, on its day in the local time zone. */
export function periodAt(date: Date): DatePeriod | undefined {
  const day = localDay(date);
  return Number.isNaN(day) ? undefined : { first: day, last: day, moment: date.getTime() };
}

const ISO_TIME =
  /^[T ](?<minute>(?:[01]\d|2[0-3]):[0-5]\d)(?::(?<second>[0-5]\d)(?:[.,](?<fraction>\d{1,9}))?)?(?:(?<utc>Z)|(?<offsetHours>[+-]\d\d)(?::?(?<offsetMinutes>\d\d))?)?$/i;

/** Reads an ISO date or timestamp. A timestamp with no offset is in local time. */
export function readIso(text: string): DatePeriod | undefined {
  const date = text.slice(0, ISO_FORMAT.length);
  const day = readIsoDate(date, 0);
  if (!day || text === date) return day;
  const time = ISO_TIME.exec(text.slice(date.length))?.groups;
  if (!time) return undefined;
  const { minute, second = '00', fraction = '', utc, offsetHours, offsetMinutes = '00' } = time;
  const numericOffset = offsetHours ? `${offsetHours}:${offsetMinutes}` : '';
  const offset = utc ? 'Z' : numericOffset;
  // Rewritten in ECMAScript's date-time format, the only one that every engine must parse the same way.
  return periodAt(new Date(`${date}T${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}${offset}`));
}

/** Compares by moment if both periods have a time of day, and otherwise by day. */
export function isBefore(earlier: DatePeriod, later: DatePeriod): boolean {
  if (earlier.moment === undefined || later.moment === undefined) return earlier.last < later.first;
  return earlier.moment < later.moment;
}

/** Writes `day` in `format`. Falls back to ISO if the format has a time or a month's name. */
export function writeDay(day: DayNumber, format: string): string {
  const digits = String(day).padStart(8, '0');
  const MM = digits.slice(4, 6);
  const dd = digits.slice(6);
  const parts: DateTextParts = {
    yyyy: digits.slice(0, 4),
    yy: digits.slice(2, 4),
    MM,
    M: String(Number(MM)),
    dd,
    d: String(Number(dd)),
  };
  const isNumeric = tokensOf(format).every((token) => token in parts);
  return replaceTokens(isNumeric ? format : ISO_FORMAT, (token) => parts[token] ?? token);
}
