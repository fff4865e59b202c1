import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runToEnd } from '../../../base/scheduling/work.js';
import { summarizeRows, summarizeValues } from './summarize.js';

test('prices add up to the cent', () => {
  expect(summarizeValues('sum', [0.1, 0.2])).toBe(0.3);
  expect(summarizeValues('sum', Array(1_000_000).fill(0.01))).toBe(10_000);
});

test('dates have a least and a greatest, and words have no sum', () => {
  expect(summarizeValues('max', ['2030-02-01', null, '2030-11-01'])).toBe('2030-11-01');
  expect(summarizeValues('sum', ['Oslo', 'Bergen'])).toBeNull();
  expect(() => summarizeValues('average', [])).toThrow('Use sum, mean, min, max, count or a function');
});

test('amounts that cancel out add up to nothing', () => {
  expect(summarizeValues('sum', [0.1, 0.2, -0.3])).toBe(0);
  expect(summarizeValues('sum', [1_000_000.1, -1_000_000])).toBe(0.1);
  expect(summarizeValues('sum', [1e15, 0.3, -1e15])).toBe(0.3);
  expect(summarizeValues('sum', [2n ** 60n, 1n])).toBe(2n ** 60n + 1n);
});

test.each([
  ['min', ['n/a', 5, 3], 'en-US', 3],
  ['max', ['n/a', 5, 3], 'en-US', 5],
  ['max', ['9.50', '10.25', 'n/a'], 'en-US', '10.25'],
  ['min', ['$1,200.00', '$9.50'], 'en-US', '$9.50'],
  ['max', ['2030-02-01', 'unknown'], 'en-US', '2030-02-01'],
  ['min', ['Oslo', 'ålesund', 'Bergen'], 'en-US', 'ålesund'],
  ['sum', ['10.50', '20.25'], 'en-US', '30.75'],
  ['sum', ['10.50', '20.25', 'n/a'], 'de-DE', '30.75'],
  ['sum', ['12345678901234567.89', '0.01', '-0.9'], 'en-US', '12345678901234567.00'],
  ['sum', ['10.50', 2], 'en-US', 12.5],
  ['sum', ['$1,200.00', '($9.50)'], 'en-US', '$1,190.50'],
  ['sum', ['1.200,50 €', '9,50 €'], 'de-DE', '1.210,00 €'],
  ['sum', ['12.5%', '10%'], 'en-US', '22.5%'],
  ['mean', ['1', '2', '-0.5'], 'en-US', '0.83'],
  ['min', ['9.5', '-3', '-20', 'see note 4'], 'en-US', '-20'],
  ['min', ['-3', '-20', '12 kg'], 'en-US', null],
  ['sum', ['9.5', 'see note 4'], 'en-US', null],
  ['sum', ['$9.5', 'see note 4'], 'en-US', null],
  ['sum', ['1.250', 100], 'de-DE', null],
  ['sum', ['$5', '€3'], 'en-US', null],
  ['sum', [5, '12 kg'], 'en-US', null],
  ['sum', ['1.250', '950'], 'de-DE', null],
])('the %s of %j in %s is %j in any order', (summary, values, locale, expected) => {
  expect(summarizeValues(summary, values, locale)).toBe(expected);
  expect(summarizeValues(summary, values.toReversed(), locale)).toBe(expected);
});

test('cents add up exactly, as numbers and as texts', () => {
  const run = (cents) => {
    const total = cents.reduce((a, b) => a + b, 0) / 100;
    const amounts = cents.map((each) => each / 100);
    expect(summarizeValues('sum', amounts)).toBe(total + 0);
    expect(
      summarizeValues(
        'sum',
        amounts.map((amount) => amount.toFixed(2)),
      ),
    ).toBe(total.toFixed(2));
  };
  fc.assert(fc.property(fc.array(fc.integer(), { minLength: 1 }), run));
});

test('one pass agrees with working out each summary alone', () => {
  fc.assert(
    fc.property(fc.array(fc.option(fc.integer())), (rows) => {
      const values = rows.filter((value) => value !== null && value % 3 !== 0);
      const sum = values.reduce((a, b) => a + b, 0);
      const wanted = ['sum', 'min', 'max', 'count'].map((summary) => ({ summary, reads: [(row) => row] }));
      const ends = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [null, null];
      expect(runToEnd(summarizeRows(rows, wanted, (row) => row === null || row % 3 !== 0))).toEqual([
        sum,
        ...ends,
        values.length,
      ]);
    }),
  );
});
