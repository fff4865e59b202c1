import type { GridPosition } from '@rolltop/core/internal/base';
import { FOCUSABLE, LAYER } from '../../base/focus/focusable.js';
import { rowIndexOf } from '../../base/scrolling/row-elements.js';
import type { Viewport } from '../../base/scrolling/viewport.js';

export const HEADER_ROW = -1;

const USES_ARROWS =
  'input:not([type=checkbox], [type=button], [type=submit]), select, textarea, [contenteditable], [role=slider]';

/** A position and its element, which is a cell in a grid or a row in a list. */
export interface CollectionHit extends GridPosition {
  readonly element: Element;
}

/**
 * Finds the row and cell that contain `target`. If collections are nested, the outermost one counts. Content in a React
 * portal belongs to no row.
 */
export function placeOf({ element: root }: Viewport, target: EventTarget, isGrid: boolean): CollectionHit | undefined {
  let row: Element | undefined;
  let cell: Element | undefined;
  // Events from a collection's elements have an element as their target.
  let element: Element | null = target as Element;
  for (; element && element !== root; element = element.parentElement) {
    if (element.hasAttribute('data-index')) row = element;
    if (element.hasAttribute('aria-colindex')) cell = element;
  }
  if (!element || !row) return undefined;
  if (!isGrid || !cell) return { row: rowIndexOf(row)!, column: isGrid ? -1 : 0, element: row };
  return { row: rowIndexOf(row)!, column: Number(cell.getAttribute('aria-colindex')) - 1, element: cell };
}

export function elementAt(
  { element: root, content }: Viewport,
  { row, column }: GridPosition,
  isGrid: boolean,
): HTMLElement | undefined {
  const selector = `[data-index="${row}"]`;
  // A row that is not in the content is in the header or the footer.
  const found =
    content?.querySelector<HTMLElement>(`:scope > ${selector}`) ??
    root?.querySelector<HTMLElement>(`:scope > * > ${selector}`);
  const cell = `:scope > :is([aria-colindex="${column + 1}"], [aria-colspan])`;
  return (isGrid ? found?.querySelector<HTMLElement>(cell) : found) ?? undefined;
}

/** Whether `target` is in one of the app's own controls or popups within the hit cell or row. */
export function isInWidget({ element }: CollectionHit, target: EventTarget): boolean {
  const widget = (target as Element).closest(`${FOCUSABLE}, label, ${LAYER}`);
  return (
    widget !== null &&
    widget !== element &&
    element.contains(widget) &&
    !widget.matches(`[data-selects], ${DORMANT_INPUT}`)
  );
}

/** Whether `target` is a control, or in a popup, that needs the arrow keys for itself. */
export function usesArrows({ element }: CollectionHit, target: EventTarget): boolean {
  const popup = (target as Element).closest(LAYER);
  return popup && element.contains(popup) ? true : (target as Element).matches(USES_ARROWS);
}

/**
 * Matches the dormant input: an invisible input that has focus in an editable cell, so that IME composition can start
 * there.
 */
export const DORMANT_INPUT = '[data-dormant]';
