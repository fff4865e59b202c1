import { perLocale } from '@rolltop/validation/internal';
import { isDate } from '../dates/is-date.js';
import {
  calendarOf,
  convertDate,
  datePartsAt,
  GREGORIAN,
  gregorianDate,
  monthCalendarOf,
  REFERENCE_TIME,
} from './calendar-days.js';
import { type DateWord, type DateWords, dateWordsOf, lettersOf } from './date-words.js';
import { plainText } from './plain-text.js';

export interface DateConverterOptions {
  /** The order of a date in digits. A year of four digits at the start always means `ymd`. @defaultValue the locale's */
  readonly order?: 'dmy' | 'mdy' | 'ymd';
  /** The latest year that two digits can stand for. @defaultValue 20 years from now */
  readonly latestYear?: number;
}

/** The order of the day, month and year in a date written in digits. */
type DateOrder = NonNullable<DateConverterOptions['order']>;

/** One interpretation of the words in a text: the month, weekday and era that they name. */
type DateWordMatch = { readonly [Type in DateWord['type']]?: Extract<DateWord, { type: Type }> };

const MAX_LENGTH = 100;
const MAX_WORDS = 10;
/** When two calendars' years are closer than this, only a month or era name can tell the calendars apart. */
const MIN_YEARS_APART = 200;
/** Matches times, sums, amounts, negative numbers and multi-cell text, none of which is a date. */
const NOT_IN_A_DATE = /\d ?:|[;%&*!?@\\\p{Sm}\p{Sc}]|[^\S ]|^-/u;

/** The locale's way to write a date in digits. */
export const dateLayoutOf = /* @__PURE__ */ perLocale((locale) => {
  const digits = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
  const formatter = new Intl.DateTimeFormat(locale, { ...digits, calendar: GREGORIAN, timeZone: 'UTC' });
  const parts = formatter.formatToParts(REFERENCE_TIME).filter(({ type }) => type !== 'era');
  const first = parts.find(({ type }) => type !== 'literal')?.type;
  // Year-day-month cannot be told apart from ISO, so the few locales that use it are read as year-month-day.
  let order: DateOrder = 'dmy';
  if (first === 'year') order = 'ymd';
  else if (first === 'month') order = 'mdy';
  return { parts, order };
});

/**
 * Every way to split `runs` of letters into known words, with at most one month, weekday and era. The results are
 * grouped by their number of words, fewest first.
 */
function matchWords(runs: readonly string[], words: DateWords): DateWordMatch[][] {
  const byWordCount: DateWordMatch[][] = [];
  let partialMatches = new Map([['', { rest: runs.join(' '), match: {} as DateWordMatch }]]);
  for (let count = 0; count < MAX_WORDS && partialMatches.size > 0; count++) {
    const next: typeof partialMatches = new Map();
    for (const { rest, match } of partialMatches.values()) {
      for (let length = 1; length <= rest.length && rest[length - 1] !== ' '; length++) {
        for (const word of words.get(rest.slice(0, length)) ?? []) {
          if (word.type !== 'filler' && match[word.type]) continue;
          const step = { rest: rest.slice(length).trimStart(), match: { ...match, [word.type]: word } };
          next.set(JSON.stringify(step), step);
        }
      }
    }
    byWordCount.push([...next.values()].filter(({ rest }) => rest === '').map(({ match }) => match));
    partialMatches = next;
  }
  return byWordCount;
}

/** Returns `[year, month, day]`, or an empty array if `numbers` do not fit the order. */
function toYearMonthDay(numbers: readonly string[], namedMonth: string | undefined, order: DateOrder): string[] {
  const [first = '', second = '', third = ''] = numbers;
  const isYearFirst = first.length > 2 || (order === 'ymd' && numbers.at(-1)!.length <= 2);
  if (namedMonth) {
    if (numbers.length !== 2) return [];
    return isYearFirst ? [first, namedMonth, second] : [second, namedMonth, first];
  }
  if (numbers.length !== 3 || second.length > 2 || (!isYearFirst && order === 'ymd')) return [];
  if (isYearFirst) return [first, String(Number(second)), third];
  return order === 'dmy' ? [third, String(Number(second)), first] : [third, String(Number(first)), second];
}

/** The calendar in which `year` is nearer to the present: 2567 is a Buddhist year in Thailand, and 2024 is not. */
function likelierCalendar(year: number, localeCalendar: string): string {
  if (localeCalendar === GREGORIAN) return localeCalendar;
  const localeYearNow = datePartsAt(REFERENCE_TIME, localeCalendar).year;
  const gregorianYearNow = datePartsAt(REFERENCE_TIME, GREGORIAN).year;
  const isFarApart = Math.abs(localeYearNow - gregorianYearNow) > MIN_YEARS_APART;
  return isFarApart && Math.abs(year - localeYearNow) < Math.abs(year - gregorianYearNow) ? localeCalendar : GREGORIAN;
}

function dateOf(
  numbers: readonly string[],
  { month: named, era }: DateWordMatch,
  locale: string,
  options: DateConverterOptions,
): string | undefined {
  const [year, month, day] = toYearMonthDay(numbers, named?.month, options.order ?? dateLayoutOf(locale).order);
  if (!year || !month || !day || year.length > 5 || day.length > 2) return undefined;
  const date = { year: Number(year), month, day: Number(day) };
  const localeCalendar = calendarOf(locale);
  const calendarOfMonthName = monthCalendarOf(localeCalendar) === GREGORIAN ? undefined : named?.calendar;
  const calendar = era?.calendar ?? calendarOfMonthName ?? likelierCalendar(date.year, localeCalendar);
  if (named && named.calendar !== monthCalendarOf(calendar)) return undefined;
  if (calendar !== GREGORIAN) return era || year.length > 2 ? convertDate(date, calendar, era?.time) : undefined;
  if (year.length === 4) return gregorianDate(date);
  // Where two calendars are in use, two digits could be a year of either.
  if (year.length !== 2 || (!era && !calendarOfMonthName && localeCalendar !== GREGORIAN)) return undefined;
  const { latestYear = new Date().getFullYear() + 20 } = options;
  return gregorianDate({ ...date, year: latestYear - ((latestYear - date.year) % 100) });
}

/**
 * Reads a date written in digits or with a month name, in the Gregorian calendar or the locale's own, and returns it as
 * `'YYYY-MM-DD'`. An ISO date is always Gregorian. Invalid or ambiguous text gives `undefined`.
 */
export function readDate(input: string, locale: string, options: DateConverterOptions = {}): string | undefined {
  // The first year of a Japanese era has a name instead of a number.
  const text = plainText(input).replace('元年', '1年');
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return isDate(text) ? text : undefined;
  const numbers = text.match(/\d+/g) ?? [];
  if (text.length > MAX_LENGTH || numbers.length < 2 || NOT_IN_A_DATE.test(text)) return undefined;
  const runs = text.split(/\d+/).map(lettersOf).filter(Boolean);
  if (runs.length === 0) return /^[\d ./,'・،-]+$/.test(text) ? dateOf(numbers, {}, locale, options) : undefined;

  for (const matches of matchWords(runs, dateWordsOf(locale))) {
    const readings = matches.flatMap((match) => {
      const date = dateOf(numbers, match, locale, options);
      if (!date || (match.weekday && match.weekday.weekday !== new Date(date).getUTCDay())) return [];
      return { date, matchesSpelling: match.month && text.toLowerCase().includes(match.month.spelling) };
    });
    // Two months may differ by an accent alone.
    const exact = readings.filter(({ matchesSpelling }) => matchesSpelling);
    const dates = new Set((exact.length > 0 ? exact : readings).map(({ date }) => date));
    if (dates.size > 0) return dates.size === 1 ? [...dates][0] : undefined;
  }
  return undefined;
}
