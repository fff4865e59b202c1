'use client';

import type { Key } from '@rolltop/core';
import { useRef } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { type CollectionState, isItemRow } from '../collection/collection-state.js';

/**
 * Returns a function that keeps a row in view when it next moves. A long table finishes re-sorting only after an undo
 * has scrolled to its row, and the sort may then move that row.
 */
export function useFollowedRow<Item, ItemKey extends Key>(state: CollectionState<Item, ItemKey>): (key: Key) => void {
  const { view, cursor, cursorKey, viewport } = state;
  const followed = useRef<{ key: Key; row: number }>(undefined);
  const row = cursor && isItemRow(state, cursor.row) ? cursor.row : undefined;
  useLayoutEffect(() => {
    const was = followed.current;
    if (!was || was.row === row) return;
    followed.current = undefined;
    const { visible } = viewport.rows;
    const wasInView = visible && was.row >= visible.first && was.row <= visible.last;
    if (was.key === cursorKey && row !== undefined && wasInView) viewport.reveal({ row: () => row, align: 'nearest' });
  }, [row, cursorKey, viewport]);
  return useStableCallback((key: Key) => {
    followed.current = { key, row: view.indexOf(key, row) };
  });
}
