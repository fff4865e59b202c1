'use client';

import type { CellValue } from '@rolltop/core';
import { type SheetState, textsByValue } from '@rolltop/core/internal/spreadsheet';
import { useState } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';

/**
 * Lists the values of a model column and then calls `onListed`. In a long sheet that takes a while, and the filter
 * panel must not take focus from a user who has moved on, so any key or pointer press cancels the listing.
 */
export function useValueListing(
  state: SheetState,
  getGrid: () => HTMLElement | null,
  onListed: (columnId: number, texts: ReadonlyMap<CellValue, string>) => void,
): (column: number) => void {
  const [key] = useState(() => Symbol('values'));
  useLayoutEffect(() => {
    const document = getGrid()?.ownerDocument;
    const cancel = (): void => state.pending.cancel(key);
    const types = ['keydown', 'pointerdown'];
    for (const type of types) document?.addEventListener(type, cancel, true);
    return () => {
      cancel();
      for (const type of types) document?.removeEventListener(type, cancel, true);
    };
  }, [state, key, getGrid]);
  return (column) => {
    const columnId = state.column.idAt(column);
    state.pending.add({
      key,
      columnId,
      isUndoable: false,
      work: (index) => textsByValue(state, index),
      finish: (texts) => onListed(columnId, texts),
    });
  };
}
