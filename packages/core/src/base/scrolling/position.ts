import { clamp } from '../numbers/clamp.js';
import { UNSCALED_EDGE, maxOffset, maxPhysical, toLogical, toPhysical, type ScrollTrack } from './track.js';

/** Where a track is scrolled to. It is relative to an index, so the view stays still when earlier sizes change. */
export interface ScrollPosition {
  readonly index: number;
  /** The distance from the start of `index` to the start of the viewport. */
  readonly inset: number;
  /** The element's native scroll offset. */
  readonly physical: number;
  /** Whether the last move was longer than two viewports, in which case more such jumps may follow. */
  readonly jumping?: boolean;
}

export const START_POSITION: ScrollPosition = { index: 0, inset: 0, physical: 0 };

export function offsetOf(track: ScrollTrack, { index, inset }: ScrollPosition): number {
  return clamp(track.sizes.startOf(index) + inset, 0, maxOffset(track));
}

export function positionAt(track: ScrollTrack, offset: number, physical: number): ScrollPosition {
  // At the very end, the position is relative to the end, so that measuring the last rows cannot push them out of view.
  const index = offset > 0 && offset >= maxOffset(track) ? track.count : track.sizes.indexAt(offset);
  return { index, inset: offset - track.sizes.startOf(index), physical };
}

/**
 * The position after the scrollbar moves to `physical`. Small steps map one to one; a dragged thumb maps in proportion.
 */
export function followScrollbar(
  track: ScrollTrack,
  from: ScrollPosition,
  physical: number,
  byWheel: boolean,
): ScrollPosition {
  const moved = physical - from.physical;
  const length = maxPhysical(track);
  // Dragging the thumb by even one device pixel moves further than this.
  const longestStep = Math.max(track.viewport, length / track.viewport / 4);
  let offset = byWheel || Math.abs(moved) <= longestStep ? offsetOf(track, from) + moved : toLogical(track, physical);
  if (physical <= 0) offset = 0;
  else if (physical > length - 1) offset = Infinity;
  const position = positionAt(track, clamp(offset, 0, maxOffset(track)), physical);
  return { ...position, jumping: Math.abs(moved) > track.viewport * 2 };
}

/**
 * The offset to move the scrollbar to if steps or measurements have left it out of proportion, or else `undefined`.
 * Moving the scrollbar stops momentum scrolling, so the correction waits until scrolling is `idle`, unless an end is
 * near.
 */
export function scrollbarCorrection(track: ScrollTrack, position: ScrollPosition, idle: boolean): number | undefined {
  const length = maxPhysical(track);
  const compressed = length < maxOffset(track);
  const ideal = toPhysical(track, offsetOf(track, position));
  const { physical } = position;
  const room = Math.min(physical, ideal, length - physical, length - ideal);
  const drift = Math.abs(physical - ideal);
  if (room < (compressed ? UNSCALED_EDGE / 2 : track.viewport)) return drift >= 1 ? ideal : undefined;
  return idle && drift >= (compressed ? length / 2000 : 1) ? ideal : undefined;
}
