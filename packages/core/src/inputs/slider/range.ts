import { clamp } from '../../base/numbers/clamp.js';
import { add } from '../../base/numbers/decimal.js';
import { type StopScale, stopAbove, stopBelow } from './scale.js';

/** A low and a high value. */
export type NumberRange = readonly [low: number, high: number];

/** What moves in a range: one of its ends, or both together. */
export type RangePart = 'low' | 'high' | 'both';

export function checkGap({ min, max }: StopScale, gap: number): number {
  if (gap >= 0 && gap <= add(max, -min)) return gap;
  throw new RangeError(`Rolltop: minGap is ${gap}. Give a number from 0 to the distance between min and max.`);
}

/** Clamps `value` to the scale. It does not snap to a stop: only the user's moves are snapped. */
export function clampValue({ min, max }: StopScale, value: number): number {
  return Number.isNaN(value) ? min : clamp(value, min, max);
}

export function clampRange(scale: StopScale, range: NumberRange): NumberRange {
  const first = clampValue(scale, range[0]);
  const second = clampValue(scale, range[1]);
  return first <= second ? [first, second] : [second, first];
}

/**
 * The lowest and highest value that a part can move to. For `both`, these are the limits of the low end. Ends that are
 * already closer than `gap` can only move apart.
 */
export function limitsOf(scale: StopScale, [low, high]: NumberRange, part: RangePart, gap: number): NumberRange {
  if (part === 'low') return [scale.min, Math.max(stopBelow(scale, add(high, -gap)), low)];
  if (part === 'high') return [Math.min(stopAbove(scale, add(low, gap)), high), scale.max];
  return [scale.min, add(scale.max, add(low, -high))];
}

/** The range with `part` moved as near to `target` as allowed. For `both`, `target` applies to the low end. */
export function movePart(
  scale: StopScale,
  range: NumberRange,
  part: RangePart,
  target: number,
  gap: number,
): NumberRange {
  const [low, high] = range;
  const value = clamp(target, ...limitsOf(scale, range, part, gap));
  if (part === 'both') return [value, Math.min(add(value, add(high, -low)), scale.max)];
  return part === 'low' ? [value, high] : [low, value];
}

/** The end that a press at `value` should move. If the ends coincide, it is the one that can move toward `value`. */
export function nearestEnd([low, high]: NumberRange, value: number): 'low' | 'high' {
  return value < (low + high) / 2 ? 'low' : 'high';
}
