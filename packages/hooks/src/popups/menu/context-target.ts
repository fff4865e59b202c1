import type { Point } from '@rolltop/core/internal/base';
import { isRightToLeft } from '../../base/keyboard/keys.js';

/** Where a context menu was called up. */
export interface ContextMenuPlace {
  /** The row, or else the child of the menu's area, that it was called up on. */
  readonly element: HTMLElement;
  /** The point in the viewport. */
  readonly point: Point;
  /** The same point, from the top left corner of `element`. */
  readonly offset: Point;
}

/** Where a context menu was called up, with the row's `item`, `key` and `index` if it serves a collection. */
export type ContextMenuTarget<Row = unknown> = ContextMenuPlace & Row;

/** The row around `origin` if `inRow`, and otherwise the child of `area` around it. */
export function targetElement(area: HTMLElement, origin: Element, inRow: boolean): HTMLElement {
  const row = inRow ? origin.closest<HTMLElement>('[data-index]') : null;
  // An SVG child has all that is used of an HTML element.
  return row ?? ([...area.children].find((child) => child.contains(origin)) as HTMLElement | undefined) ?? area;
}

export function placeOn(element: HTMLElement, point: Point): ContextMenuPlace {
  const { left, top } = element.getBoundingClientRect();
  return { element, point, offset: { x: point.x - left, y: point.y - top } };
}

/** The element that the keyboard is on, which a widget may name in place of focusing it. */
export function activeIn(focused: Element): Element {
  const id = focused.getAttribute('aria-activedescendant');
  return (id && focused.querySelector(`#${CSS.escape(id)}`)) || focused;
}

/** Where a menu goes when there is no pointer: below a line, so that it stays readable, or inside a larger element. */
export function pointFor(element: Element): Point {
  const { left, right, top, height } = element.getBoundingClientRect();
  return { x: isRightToLeft(element) ? right - 8 : left + 8, y: top + Math.min(height, 48) };
}
