import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { runToEnd } from '../../base/scheduling/work.js';
import { sortRows } from './sort-rows.js';
import { cycleSort } from './sort-state.js';

const by = (descending = false, read = (value) => value, compare = undefined) => ({
  id: '',
  descending,
  read,
  compare,
});
const order = (items, criteria, locale = 'en') => [...runToEnd(sortRows(items, criteria, locale))];
const sorted = (items, criterion = by(), locale = 'en') => order(items, [criterion], locale).map((row) => items[row]);

function naiveOrder(items, criteria, locale) {
  const collator = new Intl.Collator(locale, { numeric: true });
  const empty = (value) => value == null || value === '' || Number.isNaN(value);
  const natural = (a, b) => {
    if (typeof a === 'string' && typeof b === 'string') return collator.compare(a, b);
    if (typeof a === 'string' || typeof b === 'string') return typeof a === 'string' ? 1 : -1;
    return a < b ? -1 : a > b ? 1 : 0;
  };
  return [...items.keys()].sort((rowA, rowB) => {
    for (const { read, descending, compare = natural } of criteria) {
      const a = read(items[rowA]);
      const b = read(items[rowB]);
      const result = empty(a) || empty(b) ? empty(a) - empty(b) : compare(a, b) * (descending ? -1 : 1);
      if (result) return result;
    }
    return 0;
  });
}

const blank = fc.constantFrom(null, undefined, '', NaN);
const text = fc.string({ unit: fc.constantFrom(...'aAáäbBcChzZñ 0019-ßя中', '😀', 'e\u0301'), maxLength: 30 });
const kinds = {
  doubles: fc.oneof(fc.double(), blank, fc.constantFrom(0, -0, Infinity, -Infinity)),
  'doubles that differ in their last bits': fc.integer({ min: -90, max: 90 }).map((n) => Math.sign(n) + n * 2 ** -45),
  texts: fc.oneof(text, text, blank),
  'mixed values': fc.oneof(text, fc.integer({ min: -3, max: 3 }), fc.bigInt(), fc.boolean(), blank),
};

test.each(Object.keys(kinds))('sorts %s as a naive stable sort does', (kind) => {
  const rows = fc.array(fc.tuple(fc.nat(2), kinds[kind]), { maxLength: 1500, size: 'max' });
  const locales = fc.constantFrom('en', 'sv', 'cs', 'es');
  fc.assert(
    fc.property(rows, fc.boolean(), fc.boolean(), locales, (items, descending, twoLevels, locale) => {
      const criteria = [by(!descending, (row) => row[0]), by(descending, (row) => row[1])].slice(twoLevels ? 0 : 1);
      expect(order(items, criteria, locale)).toEqual(naiveOrder(items, criteria, locale));
    }),
    { numRuns: 30 },
  );
});

test('sorts more rows than fit in one chunk, and reads each value once', () => {
  const items = Array.from({ length: 300_000 }, (_, row) => 1.7e12 + ((row * 7919) % 100_003) * 977.5);
  let reads = 0;
  const result = order(items, [by(true, (value) => (reads++, value))]);
  expect(reads).toBe(items.length);
  expect(result.join()).toBe(naiveOrder(items, [by(true)], 'en').join());
});

test('compares digit runs as numbers, and letters as the locale does', () => {
  expect(sorted(['Gate 10', 'gate 9', 'Gate 100'])).toEqual(['gate 9', 'Gate 10', 'Gate 100']);
  expect(sorted(['Örebro', 'Zug', 'Oslo'], by(), 'de')).toEqual(['Örebro', 'Oslo', 'Zug']);
  expect(sorted(['Örebro', 'Zug', 'Oslo'], by(), 'sv')).toEqual(['Oslo', 'Zug', 'Örebro']);
});

test('puts empty values last in both directions', () => {
  const early = new Date(0);
  const late = new Date(1e12);
  const invalid = new Date(NaN);
  expect(sorted([null, late, invalid, early])).toEqual([early, late, null, invalid]);
  expect(sorted([null, early, invalid, late], by(true))).toEqual([late, early, null, invalid]);
});

test("a column's own comparator never sees an empty value", () => {
  const compare = vi.fn((a, b) => 'SML'.indexOf(a) - 'SML'.indexOf(b));
  expect(sorted(['M', null, 'S', 'L'], by(true, undefined, compare))).toEqual(['L', 'M', 'S', null]);
  expect(compare.mock.calls.flat()).not.toContain(null);
});

test('a column cycles through ascending, descending and unsorted, alone or as one level', () => {
  const name = { column: 'name', direction: 'asc' };
  const age = { column: 'age', direction: 'desc' };
  expect(cycleSort([age], 'name', false)).toEqual([name]);
  expect(cycleSort([age], 'name', true)).toEqual([age, name]);
  expect(cycleSort([name, age], 'name', true)).toEqual([{ column: 'name', direction: 'desc' }, age]);
  expect(cycleSort([name, age], 'age', true)).toEqual([name]);
});
