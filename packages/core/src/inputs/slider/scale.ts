import { clamp } from '../../base/numbers/clamp.js';
import { add, decimalPlacesOf, roundTo } from '../../base/numbers/decimal.js';

/** The values that a thumb can rest on, in order. The first is `min` and the last is `max`. */
export interface StopScale {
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

/**
 * A scale with a stop every `step` from `min`, and one at `max` even if the last step is short. Stops are computed on
 * demand.
 */
export function steppedScale(min: number, max: number, step: number): StopScale {
  checkLimits(min, max);
  checkPositive(step, 'step');
  const places = decimalPlacesOf(min, step);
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

/** A scale with stops at `min`, `max` and each of `values`, which must lie between them. */
export function listedScale(min: number, max: number, values: readonly number[]): StopScale {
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

export function stopBelow(scale: StopScale, value: number): number {
  return scale.at(scale.indexBelow(value));
}

export function stopAbove(scale: StopScale, value: number): number {
  const index = scale.indexBelow(value);
  return scale.at(scale.at(index) < value ? index + 1 : index);
}

/** The stop nearest to `value`. A tie goes to the higher stop. */
export function snap(scale: StopScale, value: number): number {
  const below = stopBelow(scale, value);
  const above = stopAbove(scale, value);
  return add(value, -below) < add(above, -value) ? below : above;
}

/** The next stop above or below `value`, which need not be on a stop itself. */
export function nextStop(scale: StopScale, value: number, direction: 1 | -1): number {
  const index = scale.indexBelow(value);
  return scale.at(direction === -1 && scale.at(index) < value ? index : index + direction);
}

/** The stop nearest to `value + distance`. It moves by at least one stop. */
export function stopAtDistance(scale: StopScale, value: number, distance: number): number {
  const landing = snap(scale, add(value, distance));
  return distance > 0 ? Math.max(landing, nextStop(scale, value, 1)) : Math.min(landing, nextStop(scale, value, -1));
}

/** How far along the scale `value` lies, from 0 to 1. */
export function fractionOf({ min, max }: StopScale, value: number): number {
  return max === min ? 0 : (value - min) / (max - min);
}
