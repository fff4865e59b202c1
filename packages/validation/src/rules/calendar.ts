import { expectArgument } from './rule.js';

/** A calendar date as the number yyyymmdd. It sorts like the date, and no time zone can move it. */
export type Day = number;

export const ONE_YEAR = 10_000;
export const ISO_FORMAT = 'yyyy-MM-dd';

/** The days that a text covers: one, or a whole month or year if its format leaves out the rest. */
export interface Period {
  readonly first: Day;
  readonly last: Day;
}

/** Reads a text. A two-digit year is the last such year up to `latestYear`. */
export type DateReader = (text: string, latestYear: number) => Period | undefined;

const toDay = (year: number, month: number, day: number): Day => year * ONE_YEAR + month * 100 + day;

export const yearOf = (day: Day): number => Math.floor(day / ONE_YEAR);

export const localDay = (moment: Date): Day => toDay(moment.getFullYear(), moment.getMonth() + 1, moment.getDate());

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

const SLOTS = { dd: '(?<dd>\\d{2})', MM: '(?<MM>\\d{2})', yy: '(?<yy>\\d{2})', yyyy: '(?<yyyy>\\d{4})' };

function patternOf(format: string, name: string): RegExp {
  const needs = `a format made of dd, MM and yy or yyyy, each at most once, not "${format}"`;
  const tokens = (typeof format === 'string' && format.match(/([a-zA-Z])\1*/g)) || [];
  const units = new Set(tokens.map((token) => token[0]));
  expectArgument(units.size > 0 && units.size === tokens.length, name, needs);
  const source = format.replace(/([a-zA-Z])\1*|[$()*+.?[\\\]^{|}]/g, (token, letter?: string) => {
    if (!letter) return `\\${token}`;
    expectArgument(Object.hasOwn(SLOTS, token), name, needs);
    return Reflect.get(SLOTS, token);
  });
  return new RegExp(`^${source}$`);
}

/** Compiles `format` for the rule `name`. */
export function dateReader(format: string, name: string): DateReader {
  const pattern = patternOf(format, name);
  return (text, latestYear) => {
    const groups = pattern.exec(text)?.groups;
    if (!groups) return undefined;
    const { dd, MM, yy, yyyy } = groups;
    // With no year in the format, a leap year lets 29 February through.
    const year = yy ? latestYear - ((latestYear - Number(yy)) % 100) : Number(yyyy ?? 2000);
    const [firstMonth, lastMonth] = MM ? [Number(MM), Number(MM)] : [1, 12];
    const monthLength = daysInMonth(year, lastMonth);
    const [firstDay, lastDay] = dd ? [Number(dd), Number(dd)] : [1, monthLength];
    if (year < 1 || firstMonth < 1 || lastMonth > 12 || firstDay < 1 || lastDay > monthLength) return undefined;
    return { first: toDay(year, firstMonth, firstDay), last: toDay(year, lastMonth, lastDay) };
  };
}

export const readIsoDate = /* @__PURE__ */ dateReader(ISO_FORMAT, 'date');

/** `day` written in `format`. */
export function writeDay(day: Day, format: string): string {
  const digits = String(day).padStart(8, '0');
  const parts = { yyyy: digits.slice(0, 4), yy: digits.slice(2, 4), MM: digits.slice(4, 6), dd: digits.slice(6) };
  return format.replace(/yyyy|yy|MM|dd/g, (token) => Reflect.get(parts, token));
}
