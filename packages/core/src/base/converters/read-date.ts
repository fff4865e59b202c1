import { perLocale } from '@rolltop/validation/internal';
import { isDate } from '../dates/is-date.js';
import { calendarOf, convertDate, dayAt, GREGORIAN, gregorianDate, monthsOf, REFERENCE_TIME } from './calendar-days.js';
import { type DateWord, type DateWords, dateWordsOf, lettersOf } from './date-words.js';
import { plainText } from './plain-text.js';

export interface DateConverterOptions {
  /** The order of a date in digits. A year of four digits at the start always means `ymd`. @defaultValue the locale's */
  readonly order?: 'dmy' | 'mdy' | 'ymd';
  /** The latest year that two digits can stand for. @defaultValue 20 years from now */
  readonly latestYear?: number;
}

type DateOrder = NonNullable<DateConverterOptions['order']>;

/** What the words of a text say, taken one way. */
type Wording = { readonly [Type in DateWord['type']]?: Extract<DateWord, { type: Type }> };

const MAX_LENGTH = 100;
const MOST_WORDS = 10;
/** Calendars whose years are nearer than this are told apart only by the name of a month or an era. */
const LEAST_YEARS_APART = 200;
/** Times, sums, amounts, negative numbers and several cells are no dates. */
const NOT_IN_A_DATE = /\d ?:|[;%&*!?@\\\p{Sm}\p{Sc}]|[^\S ]|^-/u;

/** The locale's way to write a date in digits. */
export const dateLayoutOf = /* @__PURE__ */ perLocale((locale) => {
  const digits = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
  const formatter = new Intl.DateTimeFormat(locale, { ...digits, calendar: GREGORIAN, timeZone: 'UTC' });
  const parts = formatter.formatToParts(REFERENCE_TIME).filter(({ type }) => type !== 'era');
  const first = parts.find(({ type }) => type !== 'literal')?.type;
  // Year, day, month could not be told from ISO, so the few locales that have it get year, month, day.
  const order: DateOrder = first === 'year' ? 'ymd' : first === 'month' ? 'mdy' : 'dmy';
  return { parts, order };
});

/** The ways to make up `runs` of letters from the fewest words, with at most one month, weekday and era. */
function wordingsOf(runs: readonly string[], words: DateWords): Wording[][] {
  const byWordCount: Wording[][] = [];
  let open = new Map([['', { rest: runs.join(' '), wording: {} as Wording }]]);
  for (let count = 0; count < MOST_WORDS && open.size > 0; count++) {
    const next: typeof open = new Map();
    for (const { rest, wording } of open.values()) {
      for (let length = 1; length <= rest.length && rest[length - 1] !== ' '; length++) {
        for (const word of words.get(rest.slice(0, length)) ?? []) {
          if (word.type !== 'filler' && wording[word.type]) continue;
          const step = { rest: rest.slice(length).trimStart(), wording: { ...wording, [word.type]: word } };
          next.set(JSON.stringify(step), step);
        }
      }
    }
    byWordCount.push([...next.values()].filter(({ rest }) => rest === '').map(({ wording }) => wording));
    open = next;
  }
  return byWordCount;
}

/** The year, month and day among `numbers`. */
function arrange(numbers: readonly string[], namedMonth: string | undefined, order: DateOrder): string[] {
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
function likelierCalendar(year: number, own: string): string {
  if (own === GREGORIAN) return own;
  const ownNow = dayAt(REFERENCE_TIME, own).year;
  const gregorianNow = dayAt(REFERENCE_TIME, GREGORIAN).year;
  const isFarApart = Math.abs(ownNow - gregorianNow) > LEAST_YEARS_APART;
  return isFarApart && Math.abs(year - ownNow) < Math.abs(year - gregorianNow) ? own : GREGORIAN;
}

function dateOf(
  numbers: readonly string[],
  { month: named, era }: Wording,
  locale: string,
  options: DateConverterOptions,
): string | undefined {
  const [year, month, day] = arrange(numbers, named?.month, options.order ?? dateLayoutOf(locale).order);
  if (!year || !month || !day || year.length > 5 || day.length > 2) return undefined;
  const date = { year: Number(year), month, day: Number(day) };
  const own = calendarOf(locale);
  const byMonth = monthsOf(own) === GREGORIAN ? undefined : named?.calendar;
  const calendar = era?.calendar ?? byMonth ?? likelierCalendar(date.year, own);
  if (named && named.calendar !== monthsOf(calendar)) return undefined;
  if (calendar !== GREGORIAN) return era || year.length > 2 ? convertDate(date, calendar, era?.time) : undefined;
  if (year.length === 4) return gregorianDate(date);
  // Where two calendars are in use, two digits could be a year of either.
  if (year.length !== 2 || (!era && !byMonth && own !== GREGORIAN)) return undefined;
  const { latestYear = new Date().getFullYear() + 20 } = options;
  return gregorianDate({ ...date, year: latestYear - ((latestYear - date.year) % 100) });
}

/**
 * The `'YYYY-MM-DD'` of a text that is a date in digits or with the month's name, in the Gregorian calendar or the
 * locale's own. An ISO date is always Gregorian. A text with no reading, or with two, gives `undefined`.
 */
export function readDate(input: string, locale: string, options: DateConverterOptions = {}): string | undefined {
  // The first year of a Japanese era has a name instead of a number.
  const text = plainText(input).replace('元年', '1年');
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return isDate(text) ? text : undefined;
  const numbers = text.match(/\d+/g) ?? [];
  if (text.length > MAX_LENGTH || numbers.length < 2 || NOT_IN_A_DATE.test(text)) return undefined;
  const runs = text.split(/\d+/).map(lettersOf).filter(Boolean);
  if (runs.length === 0) return /^[\d ./,'・،-]+$/.test(text) ? dateOf(numbers, {}, locale, options) : undefined;

  for (const wordings of wordingsOf(runs, dateWordsOf(locale))) {
    const readings = wordings.flatMap((wording) => {
      const date = dateOf(numbers, wording, locale, options);
      if (!date || (wording.weekday && wording.weekday.weekday !== new Date(date).getUTCDay())) return [];
      return { date, isSpelledSo: wording.month && text.toLowerCase().includes(wording.month.spelling) };
    });
    // Two months may differ by an accent alone.
    const exact = readings.filter(({ isSpelledSo }) => isSpelledSo);
    const dates = new Set((exact.length > 0 ? exact : readings).map(({ date }) => date));
    if (dates.size > 0) return dates.size === 1 ? [...dates][0] : undefined;
  }
  return undefined;
}
