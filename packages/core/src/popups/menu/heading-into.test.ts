import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isHeadingInto } from './heading-into.js';

const box = { left: 100, right: 200, top: 0.25, bottom: 100.25 };

test('agrees with walking on, a pixel at a time, from either side', () => {
  const whole = (min, max) => fc.integer({ min, max });
  const start = fc.record({ x: fc.oneof(whole(0, 99), whole(201, 300)), y: whole(-50, 150) });
  fc.assert(
    fc.property(start, whole(-1, 1), whole(-3, 3), (from, across, down) => {
      let { x, y } = from;
      const arrived = () => x === box.left || x === box.right;
      for (let step = 0; step < 400 && !arrived(); step++) [x, y] = [x + across, y + down];
      const to = { x: from.x + across, y: from.y + down };
      expect(isHeadingInto(from, to, box)).toBe(arrived() && y >= box.top && y <= box.bottom);
    }),
  );
});
