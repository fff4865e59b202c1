import { readTextAmount } from '../cells/text-amounts.js';
import { findName } from './names.js';
import { evenSeries, readAll, type Series } from './steps.js';

/** The endings of texts whose last number is not a counter, but part of something larger. */
const NOT_COUNTERS = [
  /\d:\d+$/, // a time: 9:30
  /\d([./-])\d\d?\1\d+$/, // a date: 1.3.2024
  /\d\/\d+$/, // a fraction, or a month and year: 3/24
  /\d-?W\d+$/, // an ISO week: 2024-W09
  /\p{Sc} ?[\d.,]+$/u, // an amount: $5
  /\b[QH][1-4]\W+\d+$/, // the year of a quarter or half: Q1 2024
];
/**
 * Matches the texts without letters that are counters: `12`, `#12` and `7-001`. Any other such text may be a date, an
 * address or a phone number.
 */
const BARE_COUNT = /^(?:[#№] ?|\d+-(?!(?:19|20)\d\d$)(?=\d{3}))?\d+$/;

/** Whether a text ends in two consecutive years, such as "2024/25" or "2024-2025". */
function isYearSpan(text: string): boolean {
  const [, from, to] = /((?:19|20)\d\d)[/–-](\d\d|\d{4})$/.exec(text) ?? [];
  return to !== undefined && (Number(from) + 1) % 100 === Number(to) % 100;
}

function isCount(text: string, locale: string): boolean {
  if (!/\p{L}/u.test(text)) return BARE_COUNT.test(text);
  if (NOT_COUNTERS.some((ending) => ending.test(text)) || isYearSpan(text) || readTextAmount(text)) return false;
  const month = findName(text, 'month', locale);
  // Numbers of one, two or four digits after a month are a day or a year. The counter in "INV-JAN-001" has three.
  return !month || !/^(?:\W*(?:\d\d?|\d{4})\b){1,2}$/.test(text.slice(month.start + month.text.length));
}

/** Continues texts that have the same prefix before a counter, such as "Week 1" or "INV-009". */
export function numberedSeries(texts: readonly string[], locale: string): Series<string> | undefined {
  const parts = readAll(texts, (text) => (isCount(text, locale) && /^(|.*\D)(\d{1,15})$/.exec(text)) || undefined);
  const [, words = '', digits = ''] = parts?.[0] ?? [];
  if (!parts || parts.some((part) => part[1] !== words)) return undefined;
  const series = evenSeries(parts.map((part) => Number(part[2])));
  const width = digits.startsWith('0') ? digits.length : 0;
  return series && ((offset) => words + String(Math.abs(series(offset))).padStart(width, '0'));
}
