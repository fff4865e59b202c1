import type { Point } from '@rolltop/core/internal/base';

/** Viewport pixels for each CSS pixel of the element, after every `scale`, transform and `zoom`. */
export function scaleOf(element: Element): Point {
  const { width, height } = element.getBoundingClientRect();
  // Elements that are not HTML lack these sizes, and count as unscaled.
  const { offsetWidth, offsetHeight } = element as Partial<HTMLElement>;
  // Offset sizes are rounded, so a difference of less than a pixel does not count as scaling.
  const ratio = (onScreen: number, unscaled = 0): number =>
    unscaled > 0 && onScreen > 0 && Math.abs(onScreen - unscaled) >= 1 ? onScreen / unscaled : 1;
  return { x: ratio(width, offsetWidth), y: ratio(height, offsetHeight) };
}

/** The element's padding box without its scrollbars, in viewport coordinates. */
export function clientBoxOf(element: Element): DOMRect {
  const { left, top } = element.getBoundingClientRect();
  const { x, y } = scaleOf(element);
  const { clientLeft, clientTop, clientWidth, clientHeight } = element;
  return new DOMRect(left + clientLeft * x, top + clientTop * y, clientWidth * x, clientHeight * y);
}

/** The `zoom` that an element inherits. Unlike a transform, zoom also applies in the top layer. */
export const zoomOf = (element: Element): number => element.currentCSSZoom ?? 1;
