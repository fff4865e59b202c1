import type { Point } from '@rolltop/core/internal';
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

/** What a drag at `point` should scroll: the innermost element there that still can, or else the page. */
export function scrollerAt(page: Document, point: Point): AutoScroll {
  let element = elementAtPoint(page, point);
  while (element && element !== page.body && !hasRoom(element, point)) element = parentOf(element);
  return { scroller: element && element !== page.body ? element : page.documentElement };
}
