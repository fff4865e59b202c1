import { clamp } from '../numbers/clamp.js';
import type { Sizes } from './sizes.js';

/**
 * One axis of a scrolled box. Offsets are logical, over the true total size. The element that gives the scrollbar its
 * length may be shorter, and offsets within that are physical.
 */
export interface Track {
  readonly sizes: Sizes;
  readonly count: number;
  readonly viewport: number;
}

export type ScrollAlign = 'start' | 'center' | 'end' | 'nearest';

/**
 * Firefox collapses an element above 17.9 million px. Chromium clamps it at 33.5 million device pixels, which zoom and
 * dense screens bring closer, and loses whole pixels from half of that.
 */
const MAX_EXTENT = 6_000_000;

/** This much at each end maps one to one, so that a wheel reaches both ends together with the scrollbar. */
export const EDGE = 20_000;

const totalOf = ({ sizes, count }: Track): number => sizes.startOf(count);

export const extentOf = (track: Track): number => Math.min(totalOf(track), MAX_EXTENT);
export const maxOffset = (track: Track): number => Math.max(totalOf(track) - track.viewport, 0);
export const maxPhysical = (track: Track): number => Math.max(extentOf(track) - track.viewport, 0);

function rescale(value: number, fromMax: number, toMax: number): number {
  if (fromMax === toMax || value <= EDGE) return value;
  if (value >= fromMax - EDGE) return toMax - (fromMax - value);
  return Math.round(EDGE + ((value - EDGE) * (toMax - 2 * EDGE)) / (fromMax - 2 * EDGE));
}

export const toPhysical = (track: Track, offset: number): number =>
  rescale(offset, maxOffset(track), maxPhysical(track));
export const toLogical = (track: Track, physical: number): number =>
  rescale(physical, maxPhysical(track), maxOffset(track));

/** The offset that shows `index` as asked, coming from `offset`. */
export function alignedOffset(track: Track, offset: number, index: number, align: ScrollAlign): number {
  const start = track.sizes.startOf(index);
  const end = start + track.sizes.sizeOf(index) - track.viewport;
  // Something larger than the viewport shows from its start.
  const aligned = { start, end, center: (start + end) / 2, nearest: Math.min(Math.max(offset, end), start) };
  return clamp(aligned[align], 0, maxOffset(track));
}

/** The index one viewport away from `index`, and at least one away. It may lie past the last. */
export function pageFrom({ sizes, viewport }: Track, index: number, step: 1 | -1): number {
  if (step === 1) return Math.max(sizes.indexAt(sizes.startOf(index) + viewport), index + 1);
  const offset = sizes.startOf(index) - viewport;
  const covering = sizes.indexAt(offset);
  return Math.min(sizes.startOf(covering) < offset ? covering + 1 : covering, index - 1);
}
