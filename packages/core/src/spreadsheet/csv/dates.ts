import { calendarOf, GREGORIAN } from '../../base/converters/calendar-days.js';
import { plainText } from '../../base/converters/plain-text.js';
import { readDate } from '../../base/converters/read-date.js';
import type { CsvDateOrder } from './options.js';

const ISO = /^(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/;
/** Matches a date in digits. A two-digit year needs slashes or padded parts, because 1.2.10 could be a version. */
const IN_DIGITS =
  /^(?:(?:\d{4}([./-]) ?\d\d?\1 ?\d\d?|\d\d?([./-]) ?\d\d?\2 ?\d{4})\.?|\d\d?\/\d\d?\/\d\d|\d\d([.-])\d\d\3\d\d)$/;
/** Matches a date with words: either with a day and a four-digit year, or in the form `5 Jan 24`. */
const WITH_WORDS = /^(?=.*\p{L})(?=.*\d{4})\D*\d+(?:\D+\d+){1,2}\D*$|^\d\d?[ ./-]+[\p{L}\p{M} .]{3,20}[ ,/-]+\d\d$/u;
/** Matches the time of midnight that Excel adds to a date that has no time. */
const MIDNIGHT = /[ T](?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? ?AM)$/i;

const withoutMidnight = (text: string): string => plainText(text).replace(MIDNIGHT, '');

/**
 * Whether a text is an ISO date with a day of at most 28. Such a date is valid in every month and means the same in
 * every date order, so it needs no parsing.
 */
export const isPlainIso = (text: string): boolean => ISO.test(text) && !text.startsWith('0000');

export function looksLikeDate(text: string): boolean {
  if (text.length > 60) return false;
  const day = withoutMidnight(text);
  return IN_DIGITS.test(day) || WITH_WORDS.test(day);
}

export const hasShortYear = (text: string): boolean => !/\p{Nd}{4}/u.test(text);

/**
 * Creates a function that reads a field in the given date order, and returns `'YYYY-MM-DD'` or `undefined`. Results are
 * cached, because dates repeat.
 */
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
 * Creates a reader for a locale whose calendar is not Gregorian. Given an ISO text such as `2568-01-15`, whose year
 * probably belongs to the local calendar, the reader returns the matching Gregorian date.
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
