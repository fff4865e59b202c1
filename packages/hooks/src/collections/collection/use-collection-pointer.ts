'use client';

import type { Key } from '@rolltop/core';
import { type MouseEvent, type PointerEvent, useRef } from 'react';
import { isCommand } from '../../base/keyboard/keys.js';
import { type InputBehaviour, type CollectionState, isItemRow } from './collection-state.js';
import { elementAt, HEADER_ROW, type CollectionHit, isInWidget, placeOf } from './places.js';

export interface PointerHandlers {
  onPointerDown(event: PointerEvent): void;
  onClick(event: MouseEvent): void;
  onDoubleClick(event: MouseEvent): void;
}

/** Selects and acts on rows with one set of handlers on the root, so that rows carry none. */
export function useCollectionPointer<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  behaviours: readonly (InputBehaviour | undefined)[],
): PointerHandlers {
  const { viewport, view, commands, checkboxes, mode } = state;
  const isGrid = state.columnCount > 0;
  // Remembers the cursor's row at pointer down, because focus has already moved the cursor when the click arrives.
  const press = useRef<{ from?: number; touch?: boolean }>({});

  function hitOf({ target, defaultPrevented }: MouseEvent): CollectionHit | undefined {
    const hit = placeOf(viewport, target, isGrid);
    return hit && !defaultPrevented && !isInWidget(hit, target) ? hit : undefined;
  }

  return {
    onPointerDown({ pointerType }) {
      const from = state.cursor?.row;
      press.current = { from: from === HEADER_ROW ? undefined : from, touch: pointerType === 'touch' };
    },
    onClick(event) {
      const hit = hitOf(event);
      if (!hit) return;
      const { row } = hit;
      const { from, touch } = press.current;
      // Beyond the last column there is a row but no cell.
      const place = { row, column: hit.column === -1 ? state.columnCount - 1 : hit.column };
      state.setCursor(place);
      elementAt(viewport, place, isGrid)?.focus({ preventScroll: true });
      if (behaviours.some((behaviour) => behaviour?.onClick?.(event, hit)) || !isItemRow(state, row)) return;
      const key = view.keyAt(row);
      const toggles = checkboxes ? hit.column === 0 : touch && mode === 'multiple';
      if (event.shiftKey) commands.extendTo(key, row, from !== undefined && from < view.length ? from : row);
      else if (toggles || isCommand(event)) commands.toggle(key, row);
      else if (!checkboxes) commands.select(key, row);
    },
    onDoubleClick(event) {
      const hit = hitOf(event);
      if (!hit || behaviours.some((behaviour) => behaviour?.onDoubleClick?.(event, hit))) return;
      if (!(checkboxes && hit.column === 0)) state.runAction(hit.row, 'pointer');
    },
  };
}
