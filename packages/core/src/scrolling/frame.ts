import { offsetOf, type Position } from './position.js';
import { extentOf, type Track } from './track.js';

/** The indexes in view, each end included. */
export interface VisibleRange {
  readonly first: number;
  readonly last: number;
  /** The first that is wholly in view, or `null` where none is. */
  readonly firstWhole: number | null;
  /** The last that is wholly in view, or `null` where none is. */
  readonly lastWhole: number | null;
}

/** All that drawing one axis needs. While it stays the same, scrolling needs no render. */
export interface Frame extends VisibleRange {
  /** The indexes to mount: from `from` up to, not including, `to`. */
  readonly from: number;
  readonly to: number;
  /** What to take from a logical start to place it in the content element. */
  readonly shift: number;
  readonly extent: number;
}

/** How many pixels to mount beyond the viewport, for the frames in which the browser scrolls before we can draw. */
export interface Overscan {
  readonly ahead: number;
  readonly behind: number;
}

/** Browsers round scroll offsets and client sizes, so less than this counts as nothing. */
const SLACK = 0.5;

export function frameOf(track: Track, position: Position, { ahead, behind }: Overscan): Frame {
  const { sizes, count, viewport } = track;
  const extent = extentOf(track);
  if (count === 0 || viewport <= 0) {
    return { first: 0, last: -1, firstWhole: null, lastWhole: null, from: 0, to: 0, shift: 0, extent };
  }
  const offset = offsetOf(track, position);
  const end = offset + viewport;
  const indexAt = (at: number): number => Math.min(sizes.indexAt(at), count - 1);
  const first = indexAt(offset + SLACK);
  const last = Math.max(indexAt(end - SLACK), first);
  const start = sizes.startOf(first);
  const firstWhole = start >= offset - SLACK ? first : first + 1;
  const lastWhole = sizes.startOf(last + 1) <= end + SLACK ? last : last - 1;
  const anyWhole = firstWhole <= lastWhole;
  const [before, after] = position.backward ? [ahead, behind] : [behind, ahead];
  const shift = offset - position.physical;
  return {
    first,
    last,
    firstWhole: anyWhole ? firstWhole : null,
    lastWhole: anyWhole ? lastWhole : null,
    // Counted from the first row's start, not the offset, so that equal rows always fill the same number of slots.
    from: indexAt(start - before),
    to: indexAt(Math.max(start + viewport + after, end + after / 2) - SLACK) + 1,
    shift: Math.abs(shift) < 1 ? 0 : Math.round(shift * 64) / 64,
    extent,
  };
}
