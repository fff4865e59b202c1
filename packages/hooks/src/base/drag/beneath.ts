import type { Point } from '@rolltop/core/internal/base';
import { parentOf } from '../focus/focusable.js';
import type { AutoScroll } from './auto-scroll.js';

/** The topmost element at a point of the viewport, inside shadow roots too. */
export function elementAtPoint(page: Document, { x, y }: Point): Element | null {
  let element = page.elementFromPoint(x, y);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(x, y)) && inner !== element;) element = inner;
  return element;
}

/** Whether the element can scroll further toward the edges that `point` is nearer to. */
function hasRoom(element: Element, { x, y }: Point): boolean {
  const { overflowX, overflowY, direction } = getComputedStyle(element);
  const box = element.getBoundingClientRect();
  const spare = { x: element.scrollWidth - element.clientWidth, y: element.scrollHeight - element.clientHeight };
  const fromLeft = element.scrollLeft + (direction === 'rtl' ? spare.x : 0);
  const across = x < box.left + box.width / 2 ? fromLeft : spare.x - fromLeft;
  const down = y < box.top + box.height / 2 ? element.scrollTop : spare.y - element.scrollTop;
  return (/auto|scroll/.test(overflowX) && across >= 1) || (/auto|scroll/.test(overflowY) && down >= 1);
}

/** How far past the edge of a box the pointer may overshoot and still scroll it, in pixels. */
const OVERSHOOT = 40;

function isJustOutside(element: Element, { x, y }: Point): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const distance = Math.max(left - x, x - right, top - y, y - bottom);
  return distance >= 0 && distance < OVERSHOOT;
}

/** Tells, for each point of a drag, what to scroll: the innermost element there that still can, or else the page. */
export function followScrollers(page: Document): (point: Point) => AutoScroll {
  let last: Element | null = null;
  return (point) => {
    if (!last || !isJustOutside(last, point)) last = elementAtPoint(page, point);
    while (last && !hasRoom(last, point)) last = parentOf(last);
    return { scroller: last && last !== page.body ? last : page.documentElement };
  };
}
