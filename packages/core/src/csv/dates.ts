import { date } from '../converters/date.js';
import type { DateOrder } from './options.js';

const ISO = /^(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/;
/** Two-digit years only with slashes or padding, since 1.2.10 is as likely a version. */
const IN_DIGITS = /^(?:\d{4}([./-])\d\d?\1\d\d?|\d\d?([./-]) ?\d\d?\2 ?\d{4}|\d\d?\/\d\d?\/\d\d|\d\d([.-])\d\d\3\d\d)$/;
const WITH_NAME = /^(?:\d\d?[ ./-]+[\p{L} .]{3,20}[ ,/-]+(?:\d\d){1,2}|\p{L}{3,12}\.? \d\d?,? \d{4})$/u;
/** What Excel adds to a date that has no time. */
const MIDNIGHT = /[ T]0?0:00(?::00)?$/;

const bare = (text: string): string => text.trim().replace(MIDNIGHT, '');

/** Whether a text is an ISO date that every month has. It needs no parsing, and reads the same in any order. */
export const isPlainIso = (text: string): boolean => ISO.test(text) && !text.startsWith('0000');

export function looksLikeDate(text: string): boolean {
  return text.length <= 40 && (ISO.test(text) || IN_DIGITS.test(bare(text)) || WITH_NAME.test(bare(text)));
}

export const hasShortYear = (text: string): boolean => !/\d{4}/.test(text);

/** Gives the `'YYYY-MM-DD'` of a field in one order, or `undefined`. It remembers, since dates repeat. */
export function dateReader(
  order: DateOrder,
  locale: string,
  latestYear?: number,
): (text: string) => string | undefined {
  const converter = date({ order, latestYear });
  const known = new Map<string, string | undefined>();
  return (text) => {
    if (isPlainIso(text)) return text;
    if (!known.has(text)) {
      const read = looksLikeDate(text) ? converter.parse(bare(text), { locale }) : undefined;
      known.set(text, (read?.valid && read.value) || undefined);
    }
    return known.get(text);
  };
}

export function dateOrderOf(locale: string): DateOrder {
  const written = date().format('2033-11-22', { locale });
  return written.startsWith('11') ? 'mdy' : written.startsWith('22') ? 'dmy' : 'ymd';
}
