import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runToEnd } from '../scheduling/work.js';
import { summarizeRows, summarizeValues } from './summarize.js';

test('prices add up to the cent', () => {
  expect(summarizeValues('sum', [0.1, 0.2])).toBe(0.3);
  expect(summarizeValues('sum', Array(1_000_000).fill(0.01))).toBe(10_000);
});

test('dates have a least and a greatest, and texts have no sum', () => {
  expect(summarizeValues('max', ['2030-02-01', null, '2030-11-01'])).toBe('2030-11-01');
  expect(summarizeValues('mean', ['7'])).toBeNull();
  expect(() => summarizeValues('average', [])).toThrow('Use sum, mean, min, max, count or a function');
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
