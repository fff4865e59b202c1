import { clamp } from '../../base/numbers/clamp.js';
import { add, placesOf, roundTo } from '../../base/numbers/decimal.js';

/** The values that a thumb can rest on, in order. The first is `min` and the last is `max`. */
export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly lastIndex: number;
  at(index: number): number;
  /** The index of the last stop at or below `value`, or 0. */
  indexBelow(value: number): number;
}

export function checkPositive(value: number, option: string): number {
  if (value > 0 && value < Infinity) return value;
  throw new RangeError(`Rolltop: ${option} is ${value}. Give a number above 0.`);
}

function checkLimits(min: number, max: number): void {
  for (const [option, value] of Object.entries({ min, max })) {
    if (!Number.isFinite(value)) throw new RangeError(`Rolltop: ${option} is ${value}. Give a finite number.`);
  }
  if (min > max) throw new RangeError(`Rolltop: min (${min}) is above max (${max}). Swap them.`);
}

/** Stops every `step` from `min`, and one at `max` even where the last step is short. None is ever listed. */
export function steppedScale(min: number, max: number, step: number): Scale {
  checkLimits(min, max);
  checkPositive(step, 'step');
  const places = placesOf(min, step);
  const stepAt = (index: number): number => (index === 0 ? min : roundTo(min + index * step, places));
  const stepsTo = (value: number): number => Math.round((value - min) / step);
  // A step such as 1 / 3 can fall short of max by a rounding error, which is not one more stop.
  const lastIndex = stepsTo(max) + (max - stepAt(stepsTo(max)) > step * 1e-9 ? 1 : 0);
  const at = (index: number): number => (index >= lastIndex ? max : stepAt(Math.max(index, 0)));
  return {
    min,
    max,
    lastIndex,
    at,
    indexBelow(value) {
      if (value >= max) return lastIndex;
      const near = stepsTo(value);
      return Math.max(at(near) > value ? near - 1 : near, 0);
    },
  };
}

/** Stops at `values`, which lie between the limits, and at the limits themselves. */
export function listedScale(min: number, max: number, values: readonly number[]): Scale {
  const stops = [...new Set([min, ...values, max])].sort((a, b) => a - b);
  const lastIndex = stops.length - 1;
  return {
    min,
    max,
    lastIndex,
    at: (index) => stops[clamp(index, 0, lastIndex)]!,
    indexBelow: (value) => stops.findLastIndex((stop) => stop <= Math.max(value, min)),
  };
}

export function stopBelow(scale: Scale, value: number): number {
  return scale.at(scale.indexBelow(value));
}

export function stopAbove(scale: Scale, value: number): number {
  const index = scale.indexBelow(value);
  return scale.at(scale.at(index) < value ? index + 1 : index);
}

/** The stop nearest to `value`; of two as near, the higher. */
export function snap(scale: Scale, value: number): number {
  const below = stopBelow(scale, value);
  const above = stopAbove(scale, value);
  return add(value, -below) < add(above, -value) ? below : above;
}

/** The next stop up or down from `value`, which need not be on one. */
export function nextStop(scale: Scale, value: number, direction: 1 | -1): number {
  const index = scale.indexBelow(value);
  return scale.at(direction === -1 && scale.at(index) < value ? index : index + direction);
}

/** The stop nearest to `distance` away from `value`, and at least the next one. */
export function leap(scale: Scale, value: number, distance: number): number {
  const landing = snap(scale, add(value, distance));
  return distance > 0 ? Math.max(landing, nextStop(scale, value, 1)) : Math.min(landing, nextStop(scale, value, -1));
}

/** How far along the scale `value` lies, from 0 to 1. */
export function fractionOf({ min, max }: Scale, value: number): number {
  return max === min ? 0 : (value - min) / (max - min);
}
