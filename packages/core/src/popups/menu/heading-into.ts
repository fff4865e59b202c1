import type { Point } from '../../base/numbers/point.js';

interface RectEdges {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/**
 * Whether a pointer that moved between two points would hit the near side of `box` if it continued in a straight line.
 */
export function isHeadingInto(from: Point, to: Point, box: RectEdges): boolean {
  const side = from.x < box.left ? box.left : box.right;
  const steps = (side - from.x) / (to.x - from.x);
  const arrival = from.y + (to.y - from.y) * steps;
  return Number.isFinite(steps) && steps > 0 && arrival >= box.top && arrival <= box.bottom;
}
