import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearestToward } from './nearest-toward.js';

const squares = Array.from({ length: 64 }, (_, index) => ({ x: (index % 8) * 40, y: Math.floor(index / 8) * 40 }));
const direction = fc.constantFrom({ x: 1, y: 0 }, { x: -1, y: 0 }, { x: 0, y: 1 }, { x: 0, y: -1 });

test('on a full board, an arrow leads to the next square, or nowhere at the edge', () => {
  fc.assert(
    fc.property(fc.constantFrom(...squares), direction, (from, step) => {
      const next = squares.findIndex(({ x, y }) => x === from.x + step.x * 40 && y === from.y + step.y * 40);
      expect(nearestToward(from, step, squares)).toBe(next);
    }),
  );
});

test('a target in line beats a nearer one off to the side', () => {
  const points = [
    { x: 40, y: 40 },
    { x: 120, y: 0 },
  ];
  expect(nearestToward({ x: 0, y: 0 }, { x: 1, y: 0 }, points)).toBe(1);
});
