import { clamp } from '../numbers/clamp.js';
import type { AxisSizes } from './sizes.js';

/**
 * One axis of a scrolled element. Logical offsets span the true total size. The content element may be shorter, because
 * browsers limit an element's size, and offsets within that element are called physical.
 */
export interface ScrollTrack {
  readonly sizes: AxisSizes;
  readonly count: number;
  readonly viewport: number;
}

export type ScrollAlign = 'start' | 'center' | 'end' | 'nearest';

/**
 * Firefox collapses an element above 17.9 million px. Chromium clamps it at 33.5 million device pixels, which zoom and
 * dense screens bring closer, and loses whole pixels from half of that.
 */
const MAX_EXTENT = 6_000_000;

/** This many pixels at each end map one to one, so that the wheel and the scrollbar reach an end together. */
export const UNSCALED_EDGE = 20_000;

const totalOf = ({ sizes, count }: ScrollTrack): number => sizes.startOf(count);

export const extentOf = (track: ScrollTrack): number => Math.min(totalOf(track), MAX_EXTENT);
export const maxOffset = (track: ScrollTrack): number => Math.max(totalOf(track) - track.viewport, 0);
export const maxPhysical = (track: ScrollTrack): number => Math.max(extentOf(track) - track.viewport, 0);

function rescale(value: number, fromMax: number, toMax: number): number {
  if (fromMax === toMax || value <= UNSCALED_EDGE) return value;
  if (value >= fromMax - UNSCALED_EDGE) return toMax - (fromMax - value);
  return Math.round(
    UNSCALED_EDGE + ((value - UNSCALED_EDGE) * (toMax - 2 * UNSCALED_EDGE)) / (fromMax - 2 * UNSCALED_EDGE),
  );
}

export const toPhysical = (track: ScrollTrack, offset: number): number =>
  rescale(offset, maxOffset(track), maxPhysical(track));
export const toLogical = (track: ScrollTrack, physical: number): number =>
  rescale(physical, maxPhysical(track), maxOffset(track));

/** The offset that shows `index` with the given alignment, when scrolling from `offset`. */
export function alignedOffset(track: ScrollTrack, offset: number, index: number, align: ScrollAlign): number {
  const start = track.sizes.startOf(index);
  const end = start + track.sizes.sizeOf(index) - track.viewport;
  // With `nearest`, a row larger than the viewport shows from its start.
  const aligned = { start, end, center: (start + end) / 2, nearest: Math.min(Math.max(offset, end), start) };
  return clamp(aligned[align], 0, maxOffset(track));
}

/** The index one viewport away from `index`, and at least one index away. The result may be out of range. */
export function pageFrom({ sizes, viewport }: ScrollTrack, index: number, step: 1 | -1): number {
  if (step === 1) return Math.max(sizes.indexAt(sizes.startOf(index) + viewport), index + 1);
  const offset = sizes.startOf(index) - viewport;
  const covering = sizes.indexAt(offset);
  return Math.min(sizes.startOf(covering) < offset ? covering + 1 : covering, index - 1);
}
