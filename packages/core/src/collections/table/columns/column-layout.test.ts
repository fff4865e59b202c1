import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrangeColumns, completeLayout, moveColumn, nearestPlace } from './column-layout.js';

const idsOf = (list) => list.map(({ id }) => id).join('');
const entries = (ids) => [...ids].map((id) => ({ id }));

test('a new column follows the one declared before it, and one that is gone keeps its place', () => {
  expect(idsOf(completeLayout(entries('cxa'), [...'nabc']))).toBe('ncxab');
  expect(idsOf(arrangeColumns(entries('nabc'), entries('cxa')))).toBe('ncab');
});

test('the layout overrides what a column declares, and pins go to the ends', () => {
  const columns = [
    { id: 'a', pinned: 'start' },
    { id: 'b', hidden: true },
    { id: 'c', width: 50 },
  ];
  const layout = [
    { id: 'a', pinned: null },
    { id: 'b', hidden: false },
    { id: 'c', pinned: 'start' },
  ];
  expect(arrangeColumns(columns, layout)).toMatchObject([
    { id: 'c', width: 50 },
    { id: 'a', pinned: null },
    { id: 'b', hidden: false },
  ]);
});

test('a column moves into the place of another, either way', () => {
  expect([idsOf(moveColumn(entries('abcd'), 'a', 'c')), idsOf(moveColumn(entries('abcd'), 'd', 'b'))]).toEqual([
    'bcad',
    'adbc',
  ]);
});

test('any layout shows each declared column once', () => {
  const ids = fc.shuffledSubarray([...'abcdefgh']);
  fc.assert(
    fc.property(ids, ids, (declared, saved) => {
      const arranged = arrangeColumns(entries(declared), entries([...saved, ...saved])).map(({ id }) => id);
      expect(arranged.toSorted()).toEqual(declared.toSorted());
      expect(arranged.filter((id) => saved.includes(id))).toEqual(saved.filter((id) => declared.includes(id)));
    }),
  );
});

test('a dragged column takes the place whose start is nearest', () => {
  const widths = fc.array(fc.integer({ min: 40, max: 400 }), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(widths, fc.nat(), fc.integer({ min: -200, max: 3500 }), (all, pick, start) => {
      const others = all.toSpliced(pick % all.length, 1);
      const distances = all.map((_, place) => Math.abs(others.slice(0, place).reduce((a, b) => a + b, 0) - start));
      expect(distances[nearestPlace(all, pick % all.length, start)]).toBe(Math.min(...distances));
    }),
  );
});
