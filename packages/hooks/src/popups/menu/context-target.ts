import type { Point } from '@rolltop/core/internal/base';
import { isRightToLeft } from '../../base/keyboard/keys.js';

/** Where a context menu was opened. */
export interface ContextMenuPlace {
  /** The row that the menu was opened on, or else the child of the menu's area. */
  readonly element: HTMLElement;
  /** The point in the viewport. */
  readonly point: Point;
  /** The same point, relative to the top left corner of `element`. */
  readonly offset: Point;
}

/** Where a context menu was opened, with the row's `item`, `key` and `index` if the menu serves a collection. */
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

/** The active descendant of `focused` if it has one, or else `focused` itself. */
export function activeDescendantOf(focused: Element): Element {
  const id = focused.getAttribute('aria-activedescendant');
  return (id && focused.querySelector(`#${CSS.escape(id)}`)) || focused;
}

/** Where to open the menu without a pointer: below a short element, so that it stays readable, or inside a tall one. */
export function keyboardMenuPoint(element: Element): Point {
  const { left, right, top, height } = element.getBoundingClientRect();
  return { x: isRightToLeft(element) ? right - 8 : left + 8, y: top + Math.min(height, 48) };
}
