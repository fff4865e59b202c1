import { clamp } from '../../base/numbers/clamp.js';
import { add } from '../../base/numbers/decimal.js';
import { type Scale, stopAbove, stopBelow } from './scale.js';

/** A low and a high value. */
export type NumberRange = readonly [low: number, high: number];

/** What moves in a range: one of its ends, or both together. */
export type RangePart = 'low' | 'high' | 'both';

export function checkGap({ min, max }: Scale, gap: number): number {
  if (gap >= 0 && gap <= add(max, -min)) return gap;
  throw new RangeError(`Rolltop: minGap is ${gap}. Give a number from 0 to the distance between min and max.`);
}

/** `value` within the limits. It is not snapped: only the user's moves are. */
export function fitValue({ min, max }: Scale, value: number): number {
  return Number.isNaN(value) ? min : clamp(value, min, max);
}

export function fitRange(scale: Scale, range: NumberRange): NumberRange {
  const first = fitValue(scale, range[0]);
  const second = fitValue(scale, range[1]);
  return first <= second ? [first, second] : [second, first];
}

/** How far a part can go; for `both`, how far the low end can. Ends already closer than `gap` can only part. */
export function reachOf(scale: Scale, [low, high]: NumberRange, part: RangePart, gap: number): NumberRange {
  if (part === 'low') return [scale.min, Math.max(stopBelow(scale, add(high, -gap)), low)];
  if (part === 'high') return [Math.min(stopAbove(scale, add(low, gap)), high), scale.max];
  return [scale.min, add(scale.max, add(low, -high))];
}

/** The range with `part` as near to `target` as it can go. For `both`, the target is that of the low end. */
export function movePart(scale: Scale, range: NumberRange, part: RangePart, target: number, gap: number): NumberRange {
  const [low, high] = range;
  const value = clamp(target, ...reachOf(scale, range, part, gap));
  if (part === 'both') return [value, Math.min(add(value, add(high, -low)), scale.max)];
  return part === 'low' ? [value, high] : [low, value];
}

/** The end that a press at `value` should take. Of two that coincide, it is the one that can go there. */
export function nearestEnd([low, high]: NumberRange, value: number): 'low' | 'high' {
  return value < (low + high) / 2 ? 'low' : 'high';
}
