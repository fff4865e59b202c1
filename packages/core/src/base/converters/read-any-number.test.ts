import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAnyNumber } from './read-any-number.js';

test.each([
  ['1,200.50', 'en-US', 1200.5, 'number'],
  ['1.200,50', 'de-DE', 1200.5, 'number'],
  ['12,34,567', 'en-IN', 1234567, 'number'],
  ['1’200.50', 'de-CH', 1200.5, 'number'],
  ['(80.00)', 'en-US', -80, 'number'],
  ['80.00-', 'en-US', -80, 'number'],
  ['+50', 'en-US', 50, 'number'],
  ['.5', 'en-US', 0.5, 'number'],
  ['−7', 'sv', -7, 'number'],
  ['-0', 'en-US', 0, 'number'],
  ['1.5e-3', 'en-US', 0.0015, 'number'],
  ['－１２．５', 'ja', -12.5, 'number'],
  ['ー１２。５', 'ja', -12.5, 'number'],
  ['١٬٢٠٠٫٥', 'ar-EG', 1200.5, 'number'],
  ['120\n', 'en-US', 120, 'number'],
  ['12.5%', 'en-US', 0.125, 'percent'],
  ['-%1,1', 'tr', -0.011, 'percent'],
  ['-$4.50', 'en-US', -4.5, 'currency'],
  ['$ (4.50)', 'en-US', -4.5, 'currency'],
  ['$.50', 'en-US', 0.5, 'currency'],
  ['Rs.50', 'en-IN', 50, 'currency'],
  ['12,50 $ US', 'fr-CA', 12.5, 'currency'],
  ['12,- €', 'de-DE', 12, 'currency'],
  ['5 EUR', 'en-US', 5, 'currency'],
  ['1 200,50 zł', 'pl', 1200.5, 'currency'],
  ['€ 1.200,50', 'de-AT', 1200.5, 'currency'],
])('%j in %s is %d, a %s', (text, locale, value, kind) => {
  expect(readAnyNumber(text, locale)).toMatchObject({ value, kind });
});

test.each([
  ...['', '-', '.', '$', 'n/a', '192.168.1.10', '1,2,3', '1,5', '0,123', '1,234 567', '120\n250', '5\t100.50', '$\n5'],
  ...['1-2', '--1', '(-5)', '(5', '50+', '5K', 'SKU 100', 'INV-001', '$5%', '$5 €', '5²', '1e999', '..5', '2024-03-05'],
])('%j is no number', (text) => {
  expect(readAnyNumber(text, 'en-US')).toBeUndefined();
});

test('tells the style of a text, and whether a number can hold it', () => {
  expect(readAnyNumber('(US$ 1,200.50)', 'en-US')).toMatchObject({
    sign: 'parentheses',
    prefix: 'US$ ',
    suffix: '',
    unit: 'US$',
    decimals: 2,
    group: ',',
    isExact: true,
  });
  expect(readAnyNumber('123456789012345678', 'en-US').isExact).toBe(false);
});

test('reads the numbers, percentages and amounts that Intl writes', () => {
  const locale = fc.constantFrom(...'en en-IN de de-AT de-CH fr fr-CA fr-CH es nl sv tr ar-EG he fa ja bn'.split(' '));
  const format = fc.constantFrom(
    {},
    { style: 'percent' },
    { style: 'currency', currency: 'USD' },
    { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
    { style: 'currency', currency: 'CHF', currencyDisplay: 'code' },
  );
  fc.assert(
    fc.property(locale, format, fc.integer(), (locale, format, cents) => {
      const text = (cents / 100).toLocaleString(locale, format);
      expect(readAnyNumber(text, locale)?.value, text).toBe(cents / 100);
    }),
    { numRuns: 2000 },
  );
});
