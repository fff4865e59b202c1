import type { Point } from '../numbers/point.js';

/** How much more a step aside counts than a step ahead, so that a target in line beats a nearer one off to the side. */
const ASIDE = 3;

/** The index of the point that lies nearest to `from` in `direction`, a unit step along one axis, or -1 if none does. */
export function nearestToward(from: Point, direction: Point, points: readonly Point[]): number {
  let nearest = -1;
  let least = Infinity;
  points.forEach(({ x, y }, index) => {
    const ahead = (x - from.x) * direction.x + (y - from.y) * direction.y;
    const aside = Math.abs((x - from.x) * direction.y + (y - from.y) * direction.x);
    if (ahead >= 1 && ahead + aside * ASIDE < least) [nearest, least] = [index, ahead + aside * ASIDE];
  });
  return nearest;
}
