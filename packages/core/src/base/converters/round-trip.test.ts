import fc from 'fast-check';
import { expect, test } from 'vitest';
import { converters } from '../../index.js';
import { readMonth } from './date-words.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const LANGUAGES = Intl.DateTimeFormat.supportedLocalesOf(LETTERS.flatMap((a) => LETTERS.map((b) => a + b)));
const REGIONS = 'en-GB en-IN en-NL de-AT de-CH fr-CA fr-CH es-MX pt-CV ar-EG ar-SA ar-SY ar-MA zh-TW fa-AF'.split(' ');
const CALENDARS = ['ja-u-ca-japanese', 'zh-TW-u-ca-roc', 'ar-SA-u-ca-islamic-umalqura', 'en-u-ca-hebrew'];
const LOCALES = [...LANGUAGES, ...REGIONS];

const isoOf = (moment) => moment.toISOString().slice(0, 10);

test('a number reads back in any locale and format', () => {
  const format = fc.oneof(
    fc.record({ style: fc.constantFrom('decimal', 'percent') }),
    fc.record({
      style: fc.constant('currency'),
      currency: fc.constantFrom('USD', 'EUR', 'CHF', 'SEK', 'SAR', 'INR', 'CVE', 'VEF'),
      currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name'),
      currencySign: fc.constantFrom('standard', 'accounting'),
    }),
    fc.record({
      style: fc.constant('unit'),
      unit: fc.constantFrom('meter', 'percent', 'celsius', 'kilometer-per-hour', 'mile-scandinavian'),
      unitDisplay: fc.constantFrom('short', 'narrow', 'long'),
    }),
  );
  const value = fc.oneof(
    fc.integer({ min: -3, max: 25 }),
    fc.integer().map((cents) => cents / 100),
  );
  const signDisplay = fc.constantFrom('auto', 'always');
  fc.assert(
    fc.property(fc.constantFrom(...LOCALES), format, signDisplay, value, (locale, format, signDisplay, value) => {
      const converter = converters.decimal({ ...format, signDisplay, maximumFractionDigits: 2 });
      const text = converter.format(value, { locale });
      expect(converter.parse(text, { locale }), text).toEqual({ valid: true, value });
    }),
    { numRuns: 1500 },
  );
});

test("a date reads back in any locale and style, in the locale's own calendar or the Gregorian one", () => {
  const locale = fc.oneof(fc.constantFrom(...LOCALES), fc.constantFrom('th-TH', 'fa', ...CALENDARS));
  const day = fc.date({ min: new Date('1913-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
  const dateStyle = fc.constantFrom('medium', 'long', 'full');
  fc.assert(
    fc.property(locale, day, dateStyle, fc.constantFrom(undefined, 'gregory'), (locale, day, dateStyle, calendar) => {
      const text = day.toLocaleDateString(locale, { dateStyle, calendar, timeZone: 'UTC' });
      expect(converters.date().parse(text, { locale }), text).toEqual({ valid: true, value: isoOf(day) });
    }),
    { numRuns: 600 },
  );
});

test('every month of every locale reads back as Table shows it, and in capitals', () => {
  const days = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2024, month, 5)));
  for (const locale of LOCALES) {
    const shown = days.map(new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' }).format);
    for (const texts of [shown, shown.map((text) => text.toLocaleUpperCase(locale))]) {
      const dates = texts.map((text) => converters.date().parse(text, { locale }).value);
      expect(dates, locale).toEqual(days.map(isoOf));
    }
  }
});

test('reads the name of a month alone', () => {
  const names = ['MÄRZ', 'Sept.', 'October', 'Montag', 'Mai 5'];
  expect(names.map((name) => readMonth(name, 'de'))).toEqual([3, 9, 10, undefined, undefined]);
});
