import { perLocale } from '@rolltop/validation/internal';
import { calendarOf, DAY_MS, datePartsAt, GREGORIAN, monthCalendarOf, REFERENCE_TIME } from './calendar-days.js';
import { foldText } from './plain-text.js';

/** What a word in a date stands for. A filler, such as the Spanish "de", stands for nothing. */
export type DateWord =
  | { readonly type: 'month'; readonly calendar: string; readonly month: string; readonly spelling: string }
  | { readonly type: 'era'; readonly calendar: string; readonly time: number }
  | { readonly type: 'weekday'; readonly weekday: number }
  | { readonly type: 'filler' };

/** The meanings of each word. The keys come from `lettersOf`. */
export type DateWords = ReadonlyMap<string, readonly DateWord[]>;

/** The formats to collect words from. Some languages spell a month differently beside a day than on its own. */
const STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'short' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  { dateStyle: 'full' },
  { year: 'numeric', month: '2-digit', day: '2-digit' },
  { year: 'numeric', month: 'short', day: 'numeric' },
  { year: 'numeric', month: 'long', day: 'numeric' },
  { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short', era: 'short' },
  { month: 'short' },
  { month: 'long' },
];
const ORDINAL_ENDINGS = ['st', 'nd', 'rd', 'th', 'of', 'er', 'o'];
/** A year in each of the Japanese eras before the present one. */
const ERA_YEARS = [1900, 1920, 1960, 2000];
const MIN_ABBREVIATION_LENGTH = 3;

/** The letters of `text` after `foldText`, with everything else removed. */
export const lettersOf = (text: string): string => foldText(text).replace(/[^\p{L}\p{M}]/gu, '');

/**
 * Times that cover every month and weekday, 29 days apart. Other calendars need three years to include a leap month.
 */
function sampleTimes(calendar: string): number[] {
  const times = Array.from(
    { length: calendar === GREGORIAN ? 14 : 40 },
    (_, step) => REFERENCE_TIME + step * 29 * DAY_MS,
  );
  if (calendar === GREGORIAN) return times;
  // The Coptic and Ethiopic years end with a month of five days.
  times.push(Date.UTC(2020, 8, 8));
  return calendar === 'japanese' ? [...times, ...ERA_YEARS.map((year) => Date.UTC(year, 5, 15))] : times;
}

function collectWords(locale: string): Map<string, DateWord[]> {
  const words = new Map<string, DateWord[]>();
  const seen = new Set<string>();
  function add(text: string, word: DateWord): void {
    const letters = lettersOf(text);
    const key = JSON.stringify([letters, { ...word, time: undefined }]);
    if (letters === '' || seen.has(key)) return;
    seen.add(key);
    words.set(letters, [...(words.get(letters) ?? []), word]);
  }

  for (const calendar of new Set([GREGORIAN, calendarOf(locale)])) {
    const formatters = STYLES.map((style) => new Intl.DateTimeFormat(locale, { ...style, calendar, timeZone: 'UTC' }));
    for (const time of sampleTimes(calendar)) {
      const { month } = datePartsAt(time, calendar);
      for (const { type, value } of formatters.flatMap((formatter) => formatter.formatToParts(time))) {
        if (type === 'era') add(value, { type, calendar, time });
        else if (type === 'weekday') add(value, { type, weekday: new Date(time).getUTCDay() });
        else if (type === 'month' && !/\p{Nd}/u.test(value)) {
          add(value, { type, calendar: monthCalendarOf(calendar), month, spelling: value.toLowerCase() });
        } else for (const piece of value.split(/\p{Nd}+/u)) add(piece, { type: 'filler' });
      }
    }
  }
  return words;
}

const isMonth = (word: DateWord): boolean => word.type === 'month';

/**
 * The words used in dates, in a locale and in English. A prefix of a month's name, such as "Sept", means that month.
 */
export const dateWordsOf = /* @__PURE__ */ perLocale((locale): DateWords => {
  const words = collectWords(locale);
  const add = (letters: string, meanings: readonly DateWord[]): unknown =>
    words.set(letters, [...(words.get(letters) ?? []), ...meanings]);
  // The locale's words take priority over English words, and whole names over prefixes.
  for (const [letters, meanings] of collectWords('en')) if (!words.get(letters)?.some(isMonth)) add(letters, meanings);
  const names = new Map([...words].filter(([, meanings]) => meanings.some(isMonth)));
  for (const [name, meanings] of names) {
    for (let length = MIN_ABBREVIATION_LENGTH; length < name.length; length++) {
      if (!names.has(name.slice(0, length))) add(name.slice(0, length), meanings.filter(isMonth));
    }
  }
  for (const ending of ORDINAL_ENDINGS) add(ending, [{ type: 'filler' }]);
  return words;
});

/** The Gregorian month, from 1, that a text names in `locale` or in English, in any letter case. */
export function readMonth(text: string, locale: string): number | undefined {
  if (/\p{Nd}/u.test(text)) return undefined;
  const meanings = dateWordsOf(locale).get(lettersOf(text)) ?? [];
  const months = meanings.flatMap((word) => (word.type === 'month' && word.calendar === GREGORIAN ? word.month : []));
  return new Set(months).size === 1 ? Number(months[0]) : undefined;
}
