import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addSteps } from './decimal.js';

test('agrees with whole-number arithmetic at any scale', () => {
  const small = fc.integer({ min: -1e6, max: 1e6 });
  fc.assert(
    fc.property(small, fc.integer({ min: 1, max: 1000 }), small, fc.nat(12), (value, step, count, decimals) => {
      const scaled = (whole) => Number(`${whole}e-${decimals}`);
      expect(addSteps(scaled(value), scaled(step), count)).toBe(scaled(value + step * count));
    }),
  );
});

test('a step too small to round is not lost', () => {
  expect(addSteps(0, 1e-120, 1)).toBe(1e-120);
});
