import { calendarOf, GREGORIAN } from '../../base/converters/calendar-days.js';
import { plainText } from '../../base/converters/plain-text.js';
import { readDate } from '../../base/converters/read-date.js';
import type { CsvDateOrder } from './options.js';

const ISO = /^(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/;
/** Two-digit years only with slashes or padding, since 1.2.10 is as likely a version. */
const IN_DIGITS =
  /^(?:(?:\d{4}([./-]) ?\d\d?\1 ?\d\d?|\d\d?([./-]) ?\d\d?\2 ?\d{4})\.?|\d\d?\/\d\d?\/\d\d|\d\d([.-])\d\d\3\d\d)$/;
/** Words with a day and a whole year, or a name between a day and a short year. */
const WITH_WORDS = /^(?=.*\p{L})(?=.*\d{4})\D*\d+(?:\D+\d+){1,2}\D*$|^\d\d?[ ./-]+[\p{L}\p{M} .]{3,20}[ ,/-]+\d\d$/u;
/** What Excel adds to a date that has no time. */
const MIDNIGHT = /[ T](?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? ?AM)$/i;

const withoutMidnight = (text: string): string => plainText(text).replace(MIDNIGHT, '');

/** Whether a text is an ISO date that every month has. It needs no parsing, and reads the same in any order. */
export const isPlainIso = (text: string): boolean => ISO.test(text) && !text.startsWith('0000');

export function looksLikeDate(text: string): boolean {
  if (text.length > 60) return false;
  const day = withoutMidnight(text);
  return IN_DIGITS.test(day) || WITH_WORDS.test(day);
}

export const hasShortYear = (text: string): boolean => !/\p{Nd}{4}/u.test(text);

/** Gives the `'YYYY-MM-DD'` of a field in one order, or `undefined`. It remembers, since dates repeat. */
export function cachedDateReader(
  order: CsvDateOrder,
  locale: string,
  latestYear?: number,
): (text: string) => string | undefined {
  const known = new Map<string, string | undefined>();
  return (text) => {
    if (isPlainIso(text)) return text;
    if (!known.has(text)) {
      known.set(text, looksLikeDate(text) ? readDate(withoutMidnight(text), locale, { order, latestYear }) : undefined);
    }
    return known.get(text);
  };
}

/**
 * For a locale with a calendar of its own: gives the date that an ISO text such as `2568-01-15` would stand for, if its
 * year is likelier of that calendar.
 */
export function localDateReader(locale: string): ((text: string) => string | undefined) | undefined {
  if (calendarOf(locale) === GREGORIAN) return undefined;
  return (text) => {
    if (!/^(?!19|20)\d{4}-\d\d-\d\d/.test(text)) return undefined;
    const iso = text.slice(0, 10);
    const local = readDate(iso.replaceAll('-', '/'), locale);
    return local === iso ? undefined : local;
  };
}
