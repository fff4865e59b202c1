import { checkPositive, type StopScale, steppedScale } from './scale.js';

/** The distance between ticks, counted from `min`, or the value of each. */
export type TickSpacing = number | readonly number[];

export interface Tick {
  readonly value: number;
  readonly major: boolean;
}

const MAX_TICKS = 1000;

function valuesOf({ min, max }: StopScale, spacing: TickSpacing, option: string): readonly number[] {
  if (typeof spacing !== 'number') return spacing.filter((value) => value >= min && value <= max);
  if ((max - min) / checkPositive(spacing, option) > MAX_TICKS) {
    throw new RangeError(`Rolltop: ${option} is ${spacing}, which makes over ${MAX_TICKS} ticks. Space them wider.`);
  }
  const { at, lastIndex } = steppedScale(min, max, spacing);
  const endsShort = (max - min) / spacing < lastIndex - 1e-9;
  return Array.from({ length: endsShort ? lastIndex : lastIndex + 1 }, (_, index) => at(index));
}

/** The ticks within the limits, in order. Where a major and a minor tick coincide, the major one wins. */
export function listTicks(scale: StopScale, major: TickSpacing = [], minor: TickSpacing = []): Tick[] {
  const majors = new Set(valuesOf(scale, major, 'majorTicks'));
  return [...new Set([...majors, ...valuesOf(scale, minor, 'minorTicks')])]
    .sort((a, b) => a - b)
    .map((value) => ({ value, major: majors.has(value) }));
}
