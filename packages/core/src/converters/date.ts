import { CalendarDate } from '@internationalized/date';
import { perLocale } from '@rolltop/validation/internal';
import { type Converter, parsed, refused } from './converter.js';
import { foldText, plainText } from './plain-text.js';

export interface DateConverterOptions {
  /** The order of a date in digits. A year of four digits at the start always means `ymd`. @defaultValue the locale's */
  readonly order?: 'dmy' | 'mdy' | 'ymd';
  /** The latest year that two digits can stand for. @defaultValue 20 years from now */
  readonly latestYear?: number;
}

const MAX_LENGTH = 64;
const TOKEN = /\d+|[\p{L}\p{M}]+/gu;

const tokensOf = (text: string): string[] => foldText(text).match(TOKEN) ?? [];

function partsOf(locale: string, month: '2-digit' | 'short' | 'long'): (month: number) => Intl.DateTimeFormatPart[] {
  const options = { year: 'numeric', month, day: '2-digit', calendar: 'gregory', timeZone: 'UTC' } as const;
  const formatter = new Intl.DateTimeFormat(locale, options);
  return (index) => formatter.formatToParts(Date.UTC(2000, index, 1));
}

/** The locale's way to write a date in digits. */
const layoutOf = /* @__PURE__ */ perLocale((locale) => {
  const parts = partsOf(locale, '2-digit')(0).filter(({ type }) => type !== 'era');
  const units = parts.filter(({ type }) => type !== 'literal');
  return { parts, order: units.map(({ type }) => type[0]).join('') };
});

/** Month names, in English too, and the words between the parts, such as the Spanish "de". */
const wordsOf = /* @__PURE__ */ perLocale((locale) => {
  const months = new Map<string, number>();
  const fillers = new Set<string>();
  const styles = [partsOf('en', 'short'), partsOf('en', 'long'), partsOf(locale, 'short'), partsOf(locale, 'long')];
  for (const partsIn of [...styles, partsOf(locale, '2-digit')]) {
    for (let month = 1; month <= 12; month++) {
      for (const { type, value } of partsIn(month - 1)) {
        const words = tokensOf(value).filter((token) => !/\d/.test(token));
        const name = type === 'month' && !/\p{Nd}/u.test(value) ? words.pop() : undefined;
        if (name) months.set(name, month);
        for (const word of words) fillers.add(word);
      }
    }
  }
  return { months, fillers };
});

/** The digits of the year, month and day in `text`. */
function splitDate(text: string, order: string, locale: string): (string | undefined)[] {
  if (text.length > MAX_LENGTH || /[^\d\p{L}\p{M} ./,'’-]|^-/u.test(text)) return [];
  const tokens = tokensOf(text);
  const numbers = tokens.filter((token) => /\d/.test(token));
  const words = tokens.filter((token) => !/\d/.test(token) && !wordsOf(locale).fillers.has(token));
  const yearFirst = numbers[0]?.length === 4;
  if (numbers.length === 3 && words.length === 0) {
    return yearFirst ? numbers : [...'ymd'].map((unit) => numbers[order.indexOf(unit)]);
  }
  const month = numbers.length === 2 && words.length === 1 && wordsOf(locale).months.get(words[0]!);
  if (!month) return [];
  const [year, day] = yearFirst || (order === 'ymd' && numbers[1]!.length < 4) ? numbers : numbers.toReversed();
  return [year, String(month), day];
}

function readDate(text: string, locale: string, options: DateConverterOptions): string | undefined {
  const [year = '', month = '', day = ''] = splitDate(text, options.order ?? layoutOf(locale).order, locale);
  if ((year.length !== 2 && year.length !== 4) || month.length > 2 || day.length > 2) return undefined;
  const { latestYear = new Date().getFullYear() + 20 } = options;
  const fullYear = year.length === 4 ? Number(year) : latestYear - ((latestYear - Number(year)) % 100);
  // CalendarDate moves an impossible date to the nearest real one, which shows as a difference.
  const date = new CalendarDate(fullYear, Number(month), Number(day));
  const isReal = date.year === fullYear && date.month === Number(month) && date.day === Number(day);
  return isReal ? date.toString() : undefined;
}

function writeDate(iso: string, locale: string, order: string | undefined): string {
  const [, y, m, d] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(iso) ?? [];
  if (!y || !m || !d) return iso;
  const layout = layoutOf(locale);
  const digits = [...(order ?? layout.order)].map((unit) => ({ y, m, d })[unit]);
  return plainText(layout.parts.map(({ type, value }) => (type === 'literal' ? value : digits.shift())).join(''));
}

/** A `'YYYY-MM-DD'` date, typed in the locale's order, as ISO or with the month's name. Blank is `null`. */
export function date(options: DateConverterOptions = {}): Converter<string | null> {
  return {
    format: (value, { locale }) => (value === null ? '' : writeDate(value, locale, options.order)),
    parse(input, { locale }) {
      const text = plainText(input);
      const value = text === '' ? null : readDate(text, locale, options);
      if (value !== undefined) return parsed(value);
      return refused('dateFormat', { example: writeDate('2030-12-31', locale, options.order) });
    },
  };
}
