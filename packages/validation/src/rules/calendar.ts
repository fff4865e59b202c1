import { monthNamed, patternOf, replaceTokens, tokensOf } from './date-format.js';

/** A calendar date as the number yyyymmdd. It sorts like the date, and no time zone can move it. */
export type Day = number;

export const ONE_YEAR = 10_000;
export const ISO_FORMAT = 'yyyy-MM-dd';

/** The days that a text covers: one, or a whole month or year if its format leaves out the rest. */
export interface Period {
  readonly first: Day;
  readonly last: Day;
  /** In milliseconds since 1970, if it has a time of day. */
  readonly moment?: number;
}

/** Reads a text. A two-digit year is the last such year up to `latestYear`. */
export type DateReader = (text: string, latestYear: number) => Period | undefined;

const toDay = (year: number, month: number, day: number): Day => year * ONE_YEAR + month * 100 + day;

export const yearOf = (day: Day): number => Math.floor(day / ONE_YEAR);

const localDay = (moment: Date): Day => toDay(moment.getFullYear(), moment.getMonth() + 1, moment.getDate());

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

type Parts = Readonly<Record<string, string | undefined>>;

function monthIn({ M, MM = M, MMM, MMMM }: Parts): number | undefined {
  if (MMM) return monthNamed(MMM, 'short');
  if (MMMM) return monthNamed(MMMM, 'long');
  return MM ? Number(MM) : undefined;
}

/** An hour from 1 to 12 with no am or pm tells no time of day. */
function hourIn({ H, HH = H, h, hh = h, a }: Parts): number | undefined {
  if (hh && a) return (Number(hh) % 12) + (a.toLowerCase() === 'pm' ? 12 : 0);
  return HH ? Number(HH) : undefined;
}

function localMoment(day: Day, parts: Parts): number | undefined {
  const hour = hourIn(parts);
  if (hour === undefined) return undefined;
  const { m = 0, mm = m, s = 0, ss = s, SSS = 0 } = parts;
  const noon = new Date(`${writeDay(day, ISO_FORMAT)}T12:00`);
  return noon.setHours(hour, Number(mm), Number(ss), Number(SSS));
}

/** Compiles `format` for the rule `name`. */
export function dateReader(format: string, name: string): DateReader {
  const pattern = patternOf(format, name);
  return (text, latestYear) => {
    const parts = pattern.exec(text)?.groups;
    if (!parts) return undefined;
    const { d, dd = d, yy, yyyy } = parts;
    // With no year in the format, a leap year lets 29 February through.
    const year = yy ? latestYear - ((latestYear - Number(yy)) % 100) : Number(yyyy ?? 2000);
    const month = monthIn(parts);
    const [firstMonth, lastMonth] = month === undefined ? [1, 12] : [month, month];
    const monthLength = daysInMonth(year, lastMonth);
    const [firstDay, lastDay] = dd ? [Number(dd), Number(dd)] : [1, monthLength];
    if (year < 1 || firstMonth < 1 || lastMonth > 12 || firstDay < 1 || lastDay > monthLength) return undefined;
    const first = toDay(year, firstMonth, firstDay);
    const last = toDay(year, lastMonth, lastDay);
    return { first, last, moment: first === last ? localMoment(first, parts) : undefined };
  };
}

export const readIsoDate = /* @__PURE__ */ dateReader(ISO_FORMAT, 'date');

/** A moment, on the day that it has in the local time zone. */
export function periodAt(date: Date): Period | undefined {
  const day = localDay(date);
  return Number.isNaN(day) ? undefined : { first: day, last: day, moment: date.getTime() };
}

const ISO_TIME =
  /^[T ](?<minute>(?:[01]\d|2[0-3]):[0-5]\d)(?::(?<second>[0-5]\d)(?:[.,](?<fraction>\d{1,9}))?)?(?:(?<utc>Z)|(?<offsetHours>[+-]\d\d)(?::?(?<offsetMinutes>\d\d))?)?$/i;

/** Reads an ISO date or timestamp. A timestamp with no offset is in local time. */
export function readIso(text: string): Period | undefined {
  const date = text.slice(0, ISO_FORMAT.length);
  const day = readIsoDate(date, 0);
  if (!day || text === date) return day;
  const time = ISO_TIME.exec(text.slice(date.length))?.groups;
  if (!time) return undefined;
  const { minute, second = '00', fraction = '', utc, offsetHours, offsetMinutes = '00' } = time;
  const offset = utc ? 'Z' : offsetHours ? `${offsetHours}:${offsetMinutes}` : '';
  // In the one spelling that every engine must read alike.
  return periodAt(new Date(`${date}T${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}${offset}`));
}

/** By the moment if both have a time of day, and otherwise by the day. */
export function isBefore(earlier: Period, later: Period): boolean {
  if (earlier.moment === undefined || later.moment === undefined) return earlier.last < later.first;
  return earlier.moment < later.moment;
}

/** `day` written in `format`, or as ISO if that needs a time or the name of a month in some language. */
export function writeDay(day: Day, format: string): string {
  const digits = String(day).padStart(8, '0');
  const MM = digits.slice(4, 6);
  const dd = digits.slice(6);
  const parts: Parts = {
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
