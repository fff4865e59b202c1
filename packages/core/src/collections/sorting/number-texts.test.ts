import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runToEnd } from '../../base/scheduling/work.js';
import { sortRows } from './sort-rows.js';

function sorted(values, locale) {
  const order = runToEnd(sortRows(values, [{ id: '', descending: false, read: (value) => value }], locale));
  return Array.from(order, (index) => values[index]);
}

test.each([
  ['en-US', ['-10', '-3', '0.045', '0.05']],
  ['de-DE', ['-10', '-3', '0.045', '0.05']],
  ['de-DE', ['-3,5', '0,045', '0,05', '950', '1.250']],
  ['en-US', ['($80.00)', '$9.50', '$1,200.00', 'n/a', '']],
  ['en-US', ['-20', '-3', '9.5', 'see note 4']],
  ['en-US', ['-5%', '2.25%', '2.5%']],
  ['en-US', [-4, '-3.5', 0, '2.25', 3]],
  ['en-US', ['-900719925474099302', '-900719925474099301', '900719925474099301', '900719925474099302']],
  ['en-US', ['1.9', '1.10', '1.10.1']],
])('texts in %s sort as %j', (locale, values) => {
  expect(sorted(values.toReversed(), locale)).toEqual(values);
});

test('decimals sort as text as they do as numbers', () => {
  const run = (units, locale, asServer) => {
    const numbers = units.map((each) => each / 100);
    const write = (number) => (asServer ? String(number) : number.toLocaleString(locale, { minimumFractionDigits: 2 }));
    expect(sorted(numbers.map(write), locale)).toEqual(numbers.toSorted((a, b) => a - b).map(write));
  };
  const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'ar-EG', 'hi-IN');
  fc.assert(fc.property(fc.array(fc.integer()), locales, fc.boolean(), run));
});
