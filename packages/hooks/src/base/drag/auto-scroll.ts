import type { Point } from '@rolltop/core/internal/base';
import { isRightToLeft } from '../keyboard/keys.js';
import { clientBoxOf, scaleOf } from './scale.js';

export interface AutoScroll {
  readonly scroller: Element;
  /** The axes that may scroll. @defaultValue 'both' */
  readonly axis?: 'x' | 'y' | 'both';
  /** How far inside an edge scrolling begins, in pixels. @defaultValue 24 */
  readonly margin?: number;
  /** What sticky parts cover of each edge, in pixels. Scrolling begins at their inner side. */
  readonly insets?: { readonly top?: number; readonly bottom?: number; readonly start?: number; readonly end?: number };
  /** Scrolls in place of the element's own method. Positive is rightward and down, whatever the direction of text. */
  readonly scrollBy?: (x: number, y: number) => void;
}

/** How far the pointer must have come toward an edge, so that a press that begins beside one scrolls nothing. */
const APPROACH = 4;

/** Pixels a second, for a pointer `depth` pixels into the margin or past it, that has been there for `held` seconds. */
function speed(depth: number, held: number): number {
  return Math.sign(depth) * (200 + 14 * Math.min(Math.abs(depth), 150)) * (1 + 2 * Math.min(held, 2));
}

/** How far `point` is into the margins of the part that shows: negative at the left and top, and 0 between them. */
function depthOf({ x, y }: Point, { scroller, axis, margin = 24, insets = {} }: AutoScroll): Point {
  const root = scroller.ownerDocument.documentElement;
  const box = scroller === root ? new DOMRect(0, 0, root.clientWidth, root.clientHeight) : clientBoxOf(scroller);
  const scale = scaleOf(scroller);
  const { top = 0, bottom = 0 } = insets;
  const [west = 0, east = 0] = isRightToLeft(scroller) ? [insets.end, insets.start] : [insets.start, insets.end];
  function along(at: number, from: number, to: number, screen: number): number {
    const low = Math.max(from, 0);
    const high = Math.min(to, screen);
    const band = Math.min(margin, (high - low) / 4);
    return Math.min(at - low - band, 0) + Math.max(at - high + band, 0);
  }
  return {
    x: axis === 'y' ? 0 : along(x, box.left + west * scale.x, box.right - east * scale.x, root.clientWidth),
    y: axis === 'x' ? 0 : along(y, box.top + top * scale.y, box.bottom - bottom * scale.y, root.clientHeight),
  };
}

/** One axis of a drag. Gives the whole pixels to scroll in a frame of `seconds`. */
function createAxis(origin: number): (at: number, depth: number, seconds: number) => number {
  let least = origin;
  let most = origin;
  let held = 0;
  let owed = 0;
  return (at, depth, seconds) => {
    least = Math.min(least, at);
    most = Math.max(most, at);
    if (!depth || (depth > 0 ? at - least : most - at) < APPROACH) return (held = owed = 0);
    held += seconds;
    owed += speed(depth, held) * seconds;
    const whole = Math.trunc(owed);
    owed -= whole;
    return whole;
  };
}

/** Scrolls on each frame while the pointer is near or past an edge, until the result is called. */
export function startAutoScroll(
  view: Window,
  origin: Point,
  read: () => [pointer: Point, area: AutoScroll | undefined],
  onScroll: () => void,
): () => void {
  const across = createAxis(origin.x);
  const down = createAxis(origin.y);
  let before: number | undefined;
  let frame = view.requestAnimationFrame(function step(now) {
    frame = view.requestAnimationFrame(step);
    // A tab that was in the background would otherwise come back with one great leap.
    const seconds = Math.min(now - (before ?? now), 200) / 1000;
    before = now;
    const [pointer, area] = read();
    const depth = area ? depthOf(pointer, area) : { x: 0, y: 0 };
    const left = across(pointer.x, depth.x, seconds);
    const top = down(pointer.y, depth.y, seconds);
    if (!area || (!left && !top)) return;
    if (area.scrollBy) area.scrollBy(left, top);
    else area.scroller.scrollBy({ left, top, behavior: 'instant' });
    onScroll();
  });
  return () => view.cancelAnimationFrame(frame);
}
