import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countPagesBefore, pageAfterResize, pageWindow } from './pages.js';

const upTo = (max) => fc.integer({ min: 1, max });

test('the window is the pages nearest to the current one', () => {
  fc.assert(
    fc.property(upTo(40), fc.nat(), upTo(12), (count, pick, size) => {
      const page = pick % count;
      const nearest = [...Array(count).keys()].sort((a, b) => Math.abs(a - page) - Math.abs(b - page)).slice(0, size);
      expect(pageWindow(page, count, size)).toEqual(nearest.sort((a, b) => a - b));
    }),
  );
});

test('with no end, the window stays around the page', () => {
  expect(pageWindow(50, Infinity, 3)).toEqual([49, 50, 51]);
});

test('a new page size keeps the first item in view', () => {
  fc.assert(
    fc.property(fc.nat(50), upTo(30), upTo(30), (page, before, after) => {
      let holder = 0;
      while ((holder + 1) * after <= page * before) holder++;
      expect(pageAfterResize(page, before, after)).toBe(holder);
    }),
  );
});

test('the count is found from any missing page, in few tries', () => {
  fc.assert(
    fc.property(fc.nat(1000), fc.nat(1000), (count, beyond) => {
      const tried = [];
      expect(countPagesBefore(count + beyond, (page) => tried.push(page) && page < count)).toBe(count);
      expect(tried.length).toBeLessThanOrEqual(beyond === 0 ? 1 : 12);
    }),
  );
});
