import { clamp } from '../numbers/clamp.js';
import { EDGE, maxOffset, maxPhysical, toLogical, toPhysical, type Track } from './track.js';

/** Where a track is scrolled to. It is held by an index, so what shows stays put when sizes before it change. */
export interface Position {
  readonly index: number;
  /** From the start of `index` to the start of the viewport. */
  readonly inset: number;
  /** Where the scrollbar stands. */
  readonly physical: number;
  /** Whether it came here in one move of over two viewports, and more such moves may follow. */
  readonly leaping?: boolean;
}

export const START: Position = { index: 0, inset: 0, physical: 0 };

export function offsetOf(track: Track, { index, inset }: Position): number {
  return clamp(track.sizes.startOf(index) + inset, 0, maxOffset(track));
}

export function positionAt(track: Track, offset: number, physical: number): Position {
  // At the very end it is held by the end, so that measuring the last rows cannot push them out of view.
  const index = offset > 0 && offset >= maxOffset(track) ? track.count : track.sizes.indexAt(offset);
  return { index, inset: offset - track.sizes.startOf(index), physical };
}

/** The position once the scrollbar has moved to `physical`. Steps move one to one; a dragged thumb, in proportion. */
export function followScrollbar(track: Track, from: Position, physical: number, byWheel: boolean): Position {
  const moved = physical - from.physical;
  const length = maxPhysical(track);
  // Even one device pixel of the thumb's travel is further than this.
  const longestStep = Math.max(track.viewport, length / track.viewport / 4);
  let offset = byWheel || Math.abs(moved) <= longestStep ? offsetOf(track, from) + moved : toLogical(track, physical);
  if (physical <= 0) offset = 0;
  else if (physical > length - 1) offset = Infinity;
  const position = positionAt(track, clamp(offset, 0, maxOffset(track)), physical);
  return { ...position, leaping: Math.abs(moved) > track.viewport * 2 };
}

/**
 * Where to put the scrollbar if steps or measurements have left it out of proportion, else `undefined`. Moving it
 * stops a fling, so this waits until scrolling is `idle`, unless an end is near.
 */
export function scrollbarCorrection(track: Track, position: Position, idle: boolean): number | undefined {
  const length = maxPhysical(track);
  const compressed = length < maxOffset(track);
  const ideal = toPhysical(track, offsetOf(track, position));
  const { physical } = position;
  const room = Math.min(physical, ideal, length - physical, length - ideal);
  const drift = Math.abs(physical - ideal);
  if (room < (compressed ? EDGE / 2 : track.viewport)) return drift >= 1 ? ideal : undefined;
  return idle && drift >= (compressed ? length / 2000 : 1) ? ideal : undefined;
}
