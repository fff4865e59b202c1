import { offsetOf, type ScrollPosition } from './position.js';
import { extentOf, type ScrollTrack } from './track.js';

/** The indexes in view. Both ends are inclusive. */
export interface VisibleRange {
  readonly first: number;
  readonly last: number;
  /** The first index that is fully in view, or `null` if none is. */
  readonly firstWhole: number | null;
  /** The last index that is fully in view, or `null` if none is. */
  readonly lastWhole: number | null;
}

/** Everything needed to render one axis. While the layout stays the same, scrolling needs no render. */
export interface AxisLayout {
  /** The indexes to mount: from `from` up to, not including, `to`. */
  readonly from: number;
  readonly to: number;
  /** Whether the range has no overscan. While the scroll position jumps, overscan would be rendered and thrown away. */
  readonly visibleOnly: boolean;
  /** Subtract this from a logical offset to get a position in the content element. */
  readonly shift: number;
  /** The length of the content element, in pixels. */
  readonly extent: number;
}

/**
 * How much to mount beyond the viewport, in pixels, to cover frames in which the browser scrolls before React renders.
 */
export interface Overscan {
  /** The minimum on each side. */
  readonly margin: number;
  /** The mounted range moves in steps of about this size, since each render and paint has a fixed cost. */
  readonly stride: number;
}

/** Browsers round scroll offsets and client sizes, so less than this counts as nothing. */
const ROUNDING_TOLERANCE = 0.5;

const indexIn = ({ sizes, count }: ScrollTrack, offset: number): number => Math.min(sizes.indexAt(offset), count - 1);

export function visibleRangeOf(track: ScrollTrack, position: ScrollPosition): VisibleRange | null {
  const { sizes, count, viewport } = track;
  if (count === 0 || viewport <= 0) return null;
  const offset = offsetOf(track, position);
  const first = indexIn(track, offset + ROUNDING_TOLERANCE);
  const last = Math.max(indexIn(track, offset + viewport - ROUNDING_TOLERANCE), first);
  const firstWhole = sizes.startOf(first) >= offset - ROUNDING_TOLERANCE ? first : first + 1;
  const lastWhole = sizes.startOf(last + 1) <= offset + viewport + ROUNDING_TOLERANCE ? last : last - 1;
  return firstWhole <= lastWhole
    ? { first, last, firstWhole, lastWhole }
    : { first, last, firstWhole: null, lastWhole: null };
}

export function axisLayoutOf(
  track: ScrollTrack,
  position: ScrollPosition,
  { margin, stride }: Overscan,
  visibleOnly = false,
): AxisLayout {
  const extent = extentOf(track);
  const visible = visibleRangeOf(track, position);
  if (!visible) return { from: 0, to: 0, visibleOnly: false, shift: 0, extent };
  const { sizes, viewport } = track;
  const offset = offsetOf(track, position);
  const drift = offset - position.physical;
  const shift = Math.abs(drift) < 1 ? 0 : Math.round(drift * 64) / 64;
  if (visibleOnly) return { from: visible.first, to: visible.last + 1, visibleOnly, shift, extent };

  // The range is measured from the two stride boundaries around the offset, which are a fixed number of indexes apart.
  // So rows of equal height always fill the same number of slots, and measuring a row does not move the boundaries.
  const strideLength = Math.max(Math.round(stride / sizes.defaultSize), 1);
  const next = Math.ceil((visible.firstWhole ?? visible.first + 1) / strideLength) * strideLength;
  const from = indexIn(track, sizes.startOf(Math.max(next - strideLength, 0)) - margin);
  return {
    from,
    to: indexIn(track, sizes.startOf(next) + viewport + margin - ROUNDING_TOLERANCE) + 1,
    visibleOnly,
    shift,
    extent,
  };
}
