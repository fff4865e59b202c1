import type { Point } from '@rolltop/core/internal/base';
import { parentOf } from '../focus/focusable.js';
import type { AutoScroll } from './auto-scroll.js';

/** The topmost element at a point of the viewport, inside shadow roots too. */
export function elementAtPoint(page: Document, { x, y }: Point): Element | null {
  let element = page.elementFromPoint(x, y);
  while (element?.shadowRoot) {
    const inner = element.shadowRoot.elementFromPoint(x, y);
    if (!inner || inner === element) break;
    element = inner;
  }
  return element;
}

/** Whether the element can scroll further toward the edges that `point` is nearer to. */
function canScrollToward(element: Element, { x, y }: Point): boolean {
  const { overflowX, overflowY, direction } = getComputedStyle(element);
  const box = element.getBoundingClientRect();
  const maxScroll = { x: element.scrollWidth - element.clientWidth, y: element.scrollHeight - element.clientHeight };
  const fromLeft = element.scrollLeft + (direction === 'rtl' ? maxScroll.x : 0);
  const roomX = x < box.left + box.width / 2 ? fromLeft : maxScroll.x - fromLeft;
  const roomY = y < box.top + box.height / 2 ? element.scrollTop : maxScroll.y - element.scrollTop;
  return (/auto|scroll/.test(overflowX) && roomX >= 1) || (/auto|scroll/.test(overflowY) && roomY >= 1);
}

/** How far past the edge of a box the pointer may overshoot and still scroll it, in pixels. */
const OVERSHOOT = 40;

function isJustOutside(element: Element, { x, y }: Point): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const distance = Math.max(left - x, x - right, top - y, y - bottom);
  return distance >= 0 && distance < OVERSHOOT;
}

/**
 * Creates a function that picks what to scroll at each point of a drag: the innermost element that can, or else the
 * page.
 */
export function createScrollerFinder(page: Document): (point: Point) => AutoScroll {
  let last: Element | null = null;
  return (point) => {
    if (!last || !isJustOutside(last, point)) last = elementAtPoint(page, point);
    while (last && !canScrollToward(last, point)) last = parentOf(last);
    return { scroller: last && last !== page.body ? last : page.documentElement };
  };
}
