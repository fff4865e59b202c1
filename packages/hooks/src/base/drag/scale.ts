import type { Point } from '@rolltop/core/internal/base';

/** How many pixels of the viewport one of an element's own takes, through every CSS `scale`, transform and `zoom`. */
export function scaleOf(element: Element): Point {
  const { width, height } = element.getBoundingClientRect();
  // Any other kind of element lacks these, and counts as unscaled.
  const { offsetWidth, offsetHeight } = element as Partial<HTMLElement>;
  // The own sizes are rounded to whole pixels.
  const ratio = (seen: number, own = 0): number => (own > 0 && seen > 0 && Math.abs(seen - own) >= 1 ? seen / own : 1);
  return { x: ratio(width, offsetWidth), y: ratio(height, offsetHeight) };
}

/** The part of the viewport that an element's padding box takes, less its scrollbars. */
export function clientBoxOf(element: Element): DOMRect {
  const { left, top } = element.getBoundingClientRect();
  const { x, y } = scaleOf(element);
  const { clientLeft, clientTop, clientWidth, clientHeight } = element;
  return new DOMRect(left + clientLeft * x, top + clientTop * y, clientWidth * x, clientHeight * y);
}

/** The `zoom` that an element inherits. Unlike a transform, it holds for what is lifted above the page too. */
export const zoomOf = (element: Element): number => element.currentCSSZoom ?? 1;
