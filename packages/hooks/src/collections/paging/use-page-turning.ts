'use client';

import type { Key } from '@rolltop/core';
import type { RowView } from '@rolltop/core/internal/base';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { CollectionState } from '../collection/collection-state.js';
import type { Collection } from '../collection/use-collection.js';
import { useWhenShown } from '../collection/use-when-shown.js';
import type { TablePageOptions } from './use-page-view.js';

/** Returns the collection's state with a `whenShown` that asks the app to turn to the row's page. */
export function usePageTurning<Item, ItemKey extends Key>(
  { state, move }: Collection<Item, ItemKey>,
  { listed, offset }: { readonly listed: RowView<Item, ItemKey>; readonly offset: number },
  { pageSize, onPageChange }: TablePageOptions,
): CollectionState<Item, ItemKey> {
  const whenMatching = useWhenShown(listed, state.busy, move);
  const turnTo = useStableCallback((row: number) => {
    const page = Math.floor(row / pageSize!);
    if (page * pageSize! !== offset) onPageChange?.(page, { reason: 'reveal' });
  });
  if (pageSize === undefined) return state;
  return {
    ...state,
    whenShown: (key, onShown) =>
      whenMatching(key, (row) => {
        turnTo(row);
        // A new page first scrolls to its top, so the row is shown a render later.
        state.whenShown(key, () => state.whenShown(key, onShown));
      }),
  };
}
