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
export interface Frame {
  /** The indexes to mount: from `from` up to, not including, `to`. */
  readonly from: number;
  readonly to: number;
  /** Whether these are the visible ones alone. While leaping, more would be drawn only to be thrown away. */
  readonly lean: boolean;
  /** What to take from a logical start to place it in the content element. */
  readonly shift: number;
  readonly extent: number;
}

/** What to mount beyond the viewport, in px, for the frames in which the browser scrolls before we can draw. */
export interface Overscan {
  /** The least on either side. */
  readonly margin: number;
  /** The mounted range moves in strides of about this, since a render and a paint have a cost however little changes. */
  readonly stride: number;
}

/** Browsers round scroll offsets and client sizes, so less than this counts as nothing. */
const SLACK = 0.5;

const indexIn = ({ sizes, count }: Track, offset: number): number => Math.min(sizes.indexAt(offset), count - 1);

export function visibleRangeOf(track: Track, position: Position): VisibleRange | null {
  const { sizes, count, viewport } = track;
  if (count === 0 || viewport <= 0) return null;
  const offset = offsetOf(track, position);
  const first = indexIn(track, offset + SLACK);
  const last = Math.max(indexIn(track, offset + viewport - SLACK), first);
  const firstWhole = sizes.startOf(first) >= offset - SLACK ? first : first + 1;
  const lastWhole = sizes.startOf(last + 1) <= offset + viewport + SLACK ? last : last - 1;
  return firstWhole <= lastWhole
    ? { first, last, firstWhole, lastWhole }
    : { first, last, firstWhole: null, lastWhole: null };
}

export function frameOf(track: Track, position: Position, { margin, stride }: Overscan, lean = false): Frame {
  const extent = extentOf(track);
  const visible = visibleRangeOf(track, position);
  if (!visible) return { from: 0, to: 0, lean: false, shift: 0, extent };
  const { sizes, viewport } = track;
  const offset = offsetOf(track, position);
  const drift = offset - position.physical;
  const shift = Math.abs(drift) < 1 ? 0 : Math.round(drift * 64) / 64;
  if (lean) return { from: visible.first, to: visible.last + 1, lean, shift, extent };

  // The range is counted from the two marks around the offset, which lie a fixed number of indexes apart. So equal
  // rows always fill the same number of slots, and measuring a row does not move the marks.
  const apart = Math.max(Math.round(stride / sizes.usual), 1);
  const next = Math.ceil((visible.firstWhole ?? visible.first + 1) / apart) * apart;
  const from = indexIn(track, sizes.startOf(Math.max(next - apart, 0)) - margin);
  return { from, to: indexIn(track, sizes.startOf(next) + viewport + margin - SLACK) + 1, lean, shift, extent };
}
