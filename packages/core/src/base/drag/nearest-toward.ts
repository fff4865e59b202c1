import type { Point } from '../numbers/point.js';

/** Sideways distance counts this many times as much as distance ahead, so that targets in line are preferred. */
const SIDEWAYS_WEIGHT = 3;

/** The index of the point nearest to `from` in `direction` (a unit vector along one axis), or -1 if there is none. */
export function nearestToward(from: Point, direction: Point, points: readonly Point[]): number {
  let nearest = -1;
  let bestScore = Infinity;
  points.forEach(({ x, y }, index) => {
    const ahead = (x - from.x) * direction.x + (y - from.y) * direction.y;
    const sideways = Math.abs((x - from.x) * direction.y + (y - from.y) * direction.x);
    const score = ahead + sideways * SIDEWAYS_WEIGHT;
    if (ahead >= 1 && score < bestScore) {
      nearest = index;
      bestScore = score;
    }
  });
  return nearest;
}
