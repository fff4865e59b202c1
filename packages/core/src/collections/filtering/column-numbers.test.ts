import { expect, test } from 'vitest';
import { columnNumbers } from './column-numbers.js';

const asServer = (text) => Number(text).toLocaleString('de-DE');

test.each([
  ['de-DE', ['1.250', '3,50', 'n/a'], String, [1250, 3.5, NaN]],
  ['de-DE', ['1.250', '0.05', 7], String, [1.25, 0.05, 7]],
  ['de-DE', ['1.250', '950'], String, [1250, 950]],
  ['de-DE', ['1.250', '950'], asServer, [1.25, 950]],
  ['en-US', ['1.250', '$1,200.00', ' '], String, [1.25, 1200, NaN]],
])('in %s a number filter reads %j one way', (locale, values, write, expected) => {
  expect(values.map(columnNumbers(values, { read: (value) => value, write }, locale))).toEqual(expected);
});
