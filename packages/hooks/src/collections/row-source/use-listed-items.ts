'use client';

import type { Key, KeySelection } from '@rolltop/core';
import type { KeyedItems } from '@rolltop/core/internal/base';
import { LoadedRows } from '@rolltop/core/internal/collections';
import { useMemoWithPrevious } from '../../base/state/use-memo-with-previous.js';

const NONE: ReadonlyMap<Key, never> = new Map<Key, never>();

/**
 * The server's items whose keys `selection` lists. They are kept after their windows are dropped, so that they can be
 * tested against other queries.
 */
export function useListedItems<Item>(selection: KeySelection, source: KeyedItems<Item>): ReadonlyMap<Key, Item> {
  const kept = useMemoWithPrevious<{ selection: KeySelection; source: object; items: Map<Key, Item> } | undefined>(
    (previous) => {
      if (!(source instanceof LoadedRows)) return undefined;
      if (previous?.selection === selection && previous.source === source) return previous;
      const items = new Map<Key, Item>();
      for (const key of [...selection, ...(selection.all ?? []).flatMap(({ except }) => except)]) {
        const index = source.indexOf(key);
        const item = index === -1 ? previous?.items.get(key) : source.at(index);
        if (item !== undefined) items.set(key, item);
      }
      return { selection, source, items };
    },
  );
  return kept?.items ?? NONE;
}
