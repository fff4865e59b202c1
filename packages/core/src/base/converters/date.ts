import { calendarOf, GREGORIAN } from './calendar-days.js';
import { type Converter, parseSuccess, type ParseFailure, parseFailure } from './converter.js';
import { plainText } from './plain-text.js';
import { type DateConverterOptions, dateLayoutOf, readDate } from './read-date.js';

export type { DateConverterOptions };

function writeDate(iso: string, locale: string, options: DateConverterOptions): string {
  const [, y, m, d] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(iso) ?? [];
  if (!y || !m || !d) return iso;
  const layout = dateLayoutOf(locale);
  const digits = [...(options.order ?? layout.order)].map((unit) => ({ y, m, d })[unit]);
  const text = plainText(layout.parts.map(({ type, value }) => (type === 'literal' ? value : digits.shift())).join(''));
  // A distant year could be read back as a year of the locale's own calendar. ISO text is always read as Gregorian.
  return calendarOf(locale) === GREGORIAN || readDate(text, locale, options) === iso ? text : iso;
}

/** Why a date-like text is rejected: its parts are in another order, or its year could belong to either calendar. */
function failureCauseOf(text: string, locale: string, options: DateConverterOptions): string | undefined {
  const gregorian = new Intl.Locale(locale, { calendar: GREGORIAN }).toString();
  if (calendarOf(locale) !== GREGORIAN && !/\p{Nd}{3}/u.test(text) && readDate(text, gregorian, options)) {
    return 'shortYear';
  }
  const isOutOfOrder = (['dmy', 'mdy'] as const).some((order) => readDate(text, locale, { ...options, order }));
  return isOutOfOrder ? (options.order ?? dateLayoutOf(locale).order) : undefined;
}

function dateFailure(text: string, locale: string, options: DateConverterOptions): ParseFailure {
  const example = writeDate('2030-12-31', locale, options);
  const cause = failureCauseOf(text, locale, options);
  return parseFailure('dateFormat', cause ? { example, cause } : { example });
}

/**
 * A `'YYYY-MM-DD'` date. It reads digits in the locale's order, ISO dates and month names, in the Gregorian calendar or
 * the locale's own. Blank text is `null`.
 */
export function date(options: DateConverterOptions = {}): Converter<string | null> {
  return {
    format: (value, { locale }) => (value === null ? '' : writeDate(value, locale, options)),
    parse(text, { locale }) {
      const value = plainText(text) === '' ? null : readDate(text, locale, options);
      return value === undefined ? dateFailure(text, locale, options) : parseSuccess(value);
    },
  };
}
