import type { Point } from '@rolltop/core/internal/base';
import { isRightToLeft } from '../keyboard/keys.js';
import { clientBoxOf, scaleOf } from './scale.js';

export interface AutoScroll {
  readonly scroller: Element;
  /** The axes that may scroll. @defaultValue 'both' */
  readonly axis?: 'x' | 'y' | 'both';
  /** How far inside an edge scrolling begins, in pixels. @defaultValue 24 */
  readonly margin?: number;
  /** How much of each edge sticky parts cover, in pixels. The margin is measured from their inner side. */
  readonly insets?: { readonly top?: number; readonly bottom?: number; readonly start?: number; readonly end?: number };
  /** Replaces the element's own `scrollBy`. Positive is right and down, whatever the text direction. */
  readonly scrollBy?: (x: number, y: number) => void;
}

/**
 * How far the pointer must move toward an edge, in pixels, so that a press beside an edge does not scroll by itself.
 */
const MIN_APPROACH = 4;

/**
 * The speed in pixels a second, for a pointer that is `depth` pixels into the margin and has been for
 * `secondsInMargin`.
 */
function speed(depth: number, secondsInMargin: number): number {
  return Math.sign(depth) * (200 + 14 * Math.min(Math.abs(depth), 150)) * (1 + 2 * Math.min(secondsInMargin, 2));
}

/**
 * How far the point is into the margins of the visible area: negative at the left and top, and 0 outside the margins.
 */
function depthOf({ x, y }: Point, { scroller, axis, margin = 24, insets = {} }: AutoScroll): Point {
  const root = scroller.ownerDocument.documentElement;
  const box = scroller === root ? new DOMRect(0, 0, root.clientWidth, root.clientHeight) : clientBoxOf(scroller);
  const scale = scaleOf(scroller);
  const { top = 0, bottom = 0 } = insets;
  const rightToLeft = isRightToLeft(scroller);
  const left = (rightToLeft ? insets.end : insets.start) ?? 0;
  const right = (rightToLeft ? insets.start : insets.end) ?? 0;
  function depthOnAxis(at: number, from: number, to: number, screen: number): number {
    const low = Math.max(from, 0);
    const high = Math.min(to, screen);
    const band = Math.min(margin, (high - low) / 4);
    return Math.min(at - low - band, 0) + Math.max(at - high + band, 0);
  }
  return {
    x: axis === 'y' ? 0 : depthOnAxis(x, box.left + left * scale.x, box.right - right * scale.x, root.clientWidth),
    y: axis === 'x' ? 0 : depthOnAxis(y, box.top + top * scale.y, box.bottom - bottom * scale.y, root.clientHeight),
  };
}

/**
 * Tracks one axis of a drag. The returned function gives the whole pixels to scroll in a frame that lasted `seconds`.
 */
function createAxis(origin: number): (at: number, depth: number, seconds: number) => number {
  let minSeen = origin;
  let maxSeen = origin;
  let secondsInMargin = 0;
  let pendingPixels = 0;
  return (at, depth, seconds) => {
    minSeen = Math.min(minSeen, at);
    maxSeen = Math.max(maxSeen, at);
    if (!depth || (depth > 0 ? at - minSeen : maxSeen - at) < MIN_APPROACH) {
      secondsInMargin = 0;
      pendingPixels = 0;
      return 0;
    }
    secondsInMargin += seconds;
    pendingPixels += speed(depth, secondsInMargin) * seconds;
    const whole = Math.trunc(pendingPixels);
    pendingPixels -= whole;
    return whole;
  };
}

/** Scrolls on each frame while the pointer is near or past an edge. Returns a function that stops scrolling. */
export function startAutoScroll(
  view: Window,
  origin: Point,
  read: () => { pointer: Point; area: AutoScroll | undefined },
  onScroll: () => void,
): () => void {
  const stepX = createAxis(origin.x);
  const stepY = createAxis(origin.y);
  let previousTime: number | undefined;
  let frame = view.requestAnimationFrame(function step(now) {
    frame = view.requestAnimationFrame(step);
    // The time is capped, or a tab that returns from the background would scroll in one large jump.
    const seconds = Math.min(now - (previousTime ?? now), 200) / 1000;
    previousTime = now;
    const { pointer, area } = read();
    const depth = area ? depthOf(pointer, area) : { x: 0, y: 0 };
    const left = stepX(pointer.x, depth.x, seconds);
    const top = stepY(pointer.y, depth.y, seconds);
    if (!area || (!left && !top)) return;
    if (area.scrollBy) area.scrollBy(left, top);
    else area.scroller.scrollBy({ left, top, behavior: 'instant' });
    onScroll();
  });
  return () => view.cancelAnimationFrame(frame);
}
