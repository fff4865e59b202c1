import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toIssue } from '@rolltop/validation/internal';
import { converters } from '../../index.js';
import { failureFinding } from './failure-finding.js';

const locale = fc.constantFrom(
  'en-US',
  'en-IN',
  'de-DE',
  'de-AT',
  'de-CH',
  'es-ES',
  'fr-FR',
  'sv-SE',
  'bg',
  'ar-EG',
  'fa',
  'he',
  'ja',
  'ko',
  'th',
  'hu',
);

function read(converter, text, locale = 'en-US') {
  const result = converter.parse(text, { locale });
  return result.valid ? result.value : result.code;
}

test.each([
  ['475,962', 'en-US', 475962],
  ['475,962', 'de-DE', 475.962],
  ['1 234,5', 'fr-FR', 1234.5],
  [' -.5 ', 'en-US', -0.5],
  ['+3.', 'en-US', 3],
  ['−7', 'en-US', -7],
  ['-0', 'en-US', 0],
  ['1.5E+3', 'en-US', 1500],
  ['１２', 'ja', 12],
  [' ', 'en-US', null],
  ['12x', 'en-US', 'numberFormat'],
  ['-', 'en-US', 'numberFormat'],
  ['--1', 'en-US', 'numberFormat'],
  ['1-2', 'en-US', 'numberFormat'],
  ['0x10', 'en-US', 'numberFormat'],
  ['1,5', 'en-US', 'numberFormat'],
  ['0,123', 'en-US', 'numberFormat'],
  ['1.5', 'de-DE', 'numberFormat'],
  ['..5', 'en-US', 'numberFormat'],
  ['50%', 'en-US', 'numberFormat'],
  [', 5', 'en-US', 'numberFormat'],
  ['(80.00)', 'en-US', -80],
  ['80.00-', 'en-US', -80],
  ['+50', 'en-US', 50],
  ['.5', 'en-US', 0.5],
  ['１２．５', 'ja', 12.5],
  ['－５', 'ja', -5],
  ['（１，２００）', 'ja', -1200],
  ['120\r\n', 'en-US', 120],
  ['120\n250\n', 'en-US', 'numberFormat'],
  ['120\n250', 'fr-FR', 'numberFormat'],
  ['5\t100.50', 'en-US', 'numberFormat'],
  ['192.168.1.10', 'de-DE', 'numberFormat'],
  ['$5', 'en-US', 'numberFormat'],
  ['123456789012345678', 'en-US', 'numberPrecision'],
  ['1e999', 'en-US', 'numberPrecision'],
])('the number %j in %s is %j', (text, locale, expected) => {
  expect(read(converters.decimal(), text, locale)).toBe(expected);
});

test('reads percentages and money with or without their symbols', () => {
  const percent = converters.decimal({ style: 'percent' });
  const money = converters.decimal({ style: 'currency', currency: 'USD', currencySign: 'accounting' });
  expect([read(percent, '1.1%'), read(percent, '7')]).toEqual([0.011, 0.07]);
  expect([read(money, '($1,200.50)'), read(money, '3'), read(money, '€3')]).toEqual([-1200.5, 3, 'numberFormat']);
});

test('reads an amount by its code too, and with the marks of plain numbers where those differ', () => {
  const dollars = converters.decimal({ style: 'currency', currency: 'USD' });
  expect([read(dollars, '12,50 $ US', 'fr-CA'), read(dollars, '12.50 usd'), read(dollars, '12,5', 'fr-CH')]).toEqual([
    12.5, 12.5, 12.5,
  ]);
});

test('an integer refuses a fraction', () => {
  expect(['1,200', '2.0', '2.5'].map((text) => read(converters.integer(), text))).toEqual([1200, 2, 'integerFormat']);
});

test('every number reads back as it was written', () => {
  const cents = fc.integer().map((count) => count / 100);
  const kinds = fc.oneof(
    fc.tuple(fc.constant(converters.decimal()), fc.double({ noNaN: true, noDefaultInfinity: true })),
    fc.tuple(fc.constant(converters.integer()), fc.maxSafeInteger()),
    fc.tuple(fc.constant(converters.decimal({ style: 'percent' })), cents),
    fc.tuple(fc.constant(converters.decimal({ style: 'currency', currency: 'EUR' })), cents),
  );
  fc.assert(
    fc.property(kinds, locale, ([converter, value], locale) => {
      const text = converter.format(value, { locale });
      expect(read(converter, text, locale), text).toBe(value + 0);
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ['4/24/2024', 'en-US', '2024-04-24'],
  ['24.4.24', 'de-DE', '2024-04-24'],
  ['1/2/60', 'en-GB', '1960-02-01'],
  ['2024-04-03', 'es-ES', '2024-04-03'],
  ['Apr 24, 2024', 'de-DE', '2024-04-24'],
  ['24 de abril de 2024', 'es-ES', '2024-04-24'],
  ['2024年4月24日', 'ja', '2024-04-24'],
  ['２０２４／４／２４', 'ja', '2024-04-24'],
  ['２０２４－０４－２４', 'en-US', '2024-04-24'],
  ['5 มี.ค. 2024', 'th-TH', '2024-03-05'],
  ['5/3/2567', 'th-TH', '2024-03-05'],
  ['5 March 2567', 'th-TH', '2024-03-05'],
  ['29/2/2567', 'th-TH', '2024-02-29'],
  ['5/3/2024', 'th-TH', '2024-03-05'],
  ['5/3/67', 'th-TH', 'dateFormat'],
  ['۱۴۰۲/۱۲/۱۵', 'fa', '2024-03-05'],
  ['令和元年5月1日', 'ja-u-ca-japanese', '2019-05-01'],
  ['5 MAYIS 2024', 'tr', '2024-05-05'],
  ['5 Sept 1990', 'en-US', '1990-09-05'],
  ['March 5th, 2024', 'en-US', '2024-03-05'],
  ['mar, 5 mar 2024', 'es', '2024-03-05'],
  ['Monday, March 5, 2024', 'en-US', 'dateFormat'],
  ['5 jui 2024', 'fr', 'dateFormat'],
  ['5 March April 2024', 'en-US', 'dateFormat'],
  ['3\n5\n2024', 'en-US', 'dateFormat'],
  ['', 'en-US', null],
  ['24/4/2024', 'en-US', 'dateFormat'],
  ['2/29/2023', 'en-US', 'dateFormat'],
  ['4/24/202', 'en-US', 'dateFormat'],
  ['4/24', 'en-US', 'dateFormat'],
  ['10:11:12', 'en-US', 'dateFormat'],
])('the date %j in %s is %j', (text, locale, expected) => {
  expect(read(converters.date({ latestYear: 2050 }), text, locale)).toBe(expected);
});

test.each([
  ['31/12/1990', 'en-US', 'Due must be a date in the order month, day, year, such as 12/31/2030.'],
  ['12/31/1990', 'es-ES', 'Due debe ser una fecha en el orden día, mes, año, como 31/12/2030.'],
  ['5/3/67', 'th-TH', 'Due must have a year of four digits, such as 31/12/2030.'],
  ['2/30/1990', 'en-US', 'Due must be a real date, such as 12/31/2030.'],
])('says why %j is no date in %s', (text, locale, message) => {
  const finding = failureFinding(converters.date().parse(text, { locale }));
  expect(toIssue({ ...finding, label: 'Due' }, { locale }).message).toBe(message);
});

test("writes a date in the locale's order, or in the one asked for", () => {
  expect(converters.date().format('2024-04-24', { locale: 'de-DE' })).toBe('24.04.2024');
  expect(converters.date({ order: 'dmy' }).format('2024-04-24', { locale: 'en-US' })).toBe('24/04/2024');
});

test('every date reads back as it was written', () => {
  const day = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  fc.assert(
    fc.property(day, locale, fc.constantFrom(undefined, 'dmy', 'mdy', 'ymd'), (moment, locale, order) => {
      const iso = moment.toISOString().slice(0, 10);
      const converter = converters.date({ order });
      expect(read(converter, converter.format(iso, { locale }), locale)).toBe(iso);
    }),
    { numRuns: 500 },
  );
});

test('no text makes a converter throw or give NaN', () => {
  const all = [converters.decimal(), converters.integer(), converters.date(), converters.boolean()];
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'019.,-/ e%') }));
  fc.assert(
    fc.property(text, locale, (text, locale) => {
      for (const converter of all) expect(read(converter, text, locale)).not.toBeNaN();
    }),
    { numRuns: 1000 },
  );
});

test('reads yes and no', () => {
  const answers = ['TRUE', 'Sí', 'no', '', 'maybe'].map((text) => read(converters.boolean(), text));
  expect(answers).toEqual([true, true, false, null, 'booleanFormat']);
  expect(converters.boolean().format(true, { locale: 'es' })).toBe('Sí');
});

test('reads choices by label or value, and writes their labels', () => {
  const list = [
    { value: 1, label: 'Perú' },
    { value: 2, label: 'Bonaire; Saba' },
  ];
  expect(['peru', '2', 'Chile'].map((text) => read(converters.choice(list), text))).toEqual([1, 2, 'choice']);
  const many = converters.choices(list);
  expect(read(many, many.format([2, 1], { locale: 'en' }))).toEqual([2, 1]);
});
