'use client';

import type { Key } from '@rolltop/core';
import type { GridPosition } from '@rolltop/core/internal/base';
import { type FocusEvent, useRef } from 'react';
import { moveFocus } from '../../base/focus/move-focus.js';
import { activeElementNear } from '../../base/scrolling/row-elements.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { type CollectionState, isItemRow } from './collection-state.js';
import { DORMANT_INPUT, elementAt, HEADER_ROW, placeOf } from './places.js';
import { useSingleTabStop } from './use-single-tab-stop.js';

export interface FocusHandlers {
  onFocus(event: FocusEvent): void;
  onBlur(event: FocusEvent): void;
}

/** Moves the cursor, and with it focus, and scrolls just enough to show it. */
export function moveTo<Item, ItemKey extends Key>(state: CollectionState<Item, ItemKey>, place: GridPosition): void {
  state.setCursor(place);
  const row = isItemRow(state, place.row) ? place.row : -1;
  state.viewport.reveal({ row: () => row, align: 'nearest', column: place.column });
}

/** Returns where focus first lands: on a selected row, preferably one in view, or else on the first row in view. */
export function entryPlace<Item, ItemKey extends Key>(
  { view, selection, viewport, hasHeader, footerRows }: CollectionState<Item, ItemKey>,
  { mayScroll }: { mayScroll: boolean },
): GridPosition | undefined {
  const visibleRows = viewport.rows.visible;
  const visibleColumns = viewport.columns.visible;
  const column = visibleColumns?.firstWhole ?? visibleColumns?.first ?? 0;
  if (!visibleRows) {
    if (hasHeader) return { row: HEADER_ROW, column };
    return footerRows > 0 ? { row: view.length, column } : undefined;
  }
  const first = visibleRows.firstWhole ?? visibleRows.first;
  for (let row = first; row <= visibleRows.last; row++) {
    if (selection.hasRow(view.source, view.sourceIndex(row))) return { row, column };
  }
  const [key] = mayScroll ? selection : [];
  const selected = key === undefined ? -1 : view.indexOf(key);
  return { row: selected === -1 ? first : selected, column };
}

/** An editable cell's dormant input. It is not used on touch screens, where each tap would open the keyboard. */
function dormantInputIn(element: Element): HTMLElement | null {
  const input = element.querySelector<HTMLElement>(DORMANT_INPUT);
  return input && !input.ownerDocument.defaultView?.matchMedia?.('(pointer: coarse)').matches ? input : null;
}

/** Keeps real focus on the cursor's element while the collection has focus, also as elements are reused or removed. */
export function useCollectionFocus<Item, ItemKey extends Key>(state: CollectionState<Item, ItemKey>): FocusHandlers {
  const { viewport, cursor } = state;
  const isGrid = state.columnCount > 0;
  const hasFocus = useRef(false);
  const isMovingFocus = useRef(false);
  useSingleTabStop(viewport, isGrid);

  function syncFocus(): void {
    const root = viewport.element;
    if (!hasFocus.current || !root) return;
    const active = activeElementNear(root);
    // No blur is reported when React removes the focused element; focus just falls to the body.
    const dropped = root.ownerDocument.activeElement === root.ownerDocument.body;
    const inRow = active && (active === root || placeOf(viewport, active, isGrid));
    const element = cursor ? elementAt(viewport, cursor, isGrid) : root;
    if (!element || !(dropped || inRow) || (cursor && element !== active && element.contains(active))) return;
    const target = (cursor && dormantInputIn(element)) ?? element;
    if (target === active) return;
    isMovingFocus.current = true;
    moveFocus(target, { preventScroll: true });
    isMovingFocus.current = false;
  }
  useLayoutEffect(syncFocus);

  return {
    onFocus({ target, currentTarget, relatedTarget }) {
      if (!currentTarget.contains(target)) return;
      hasFocus.current = true;
      if (isMovingFocus.current) return;
      // Focus also arrives, with no `relatedTarget`, when the user returns to the window. That must not scroll.
      const byKey = target.matches(':focus-visible') && (relatedTarget !== null || !cursor);
      const hit = placeOf(viewport, target, isGrid);
      const place = target === currentTarget ? (cursor ?? entryPlace(state, { mayScroll: byKey })) : hit;
      if (!place) return;
      if (byKey) moveTo(state, place);
      else state.setCursor(place);
      if (place.row === cursor?.row && place.column === cursor.column) syncFocus();
    },
    onBlur() {
      hasFocus.current = false;
    },
  };
}
