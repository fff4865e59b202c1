'use client';

import type { Items, Key } from '@rolltop/core';
import { KeyedItems, RowView } from '@rolltop/core/internal/base';
import { useMemoWithPrevious } from '../state/use-memo-with-previous.js';

export interface ItemsOptions<Item, ItemKey extends Key> {
  /** An array, or anything with `length` and `at(index)`. It is never changed; pass a new one to show changes. */
  items: Items<Item>;
  /** An item's key, unique and lasting. Strings and numbers are their own. */
  getKey?: (item: Item) => ItemKey;
}

/** The key type when no `getKey` says otherwise. */
export type OwnKey<Item> = Item extends Key ? Item : Key;

interface Keyed<Item, ItemKey extends Key> extends ItemsOptions<Item, ItemKey> {
  view: RowView<Item, ItemKey>;
}

/** The items in their given order. A copy of the same array keeps its source. Its new view has the items read again. */
export function useKeyedItems<Item, ItemKey extends Key>(options: ItemsOptions<Item, ItemKey>): RowView<Item, ItemKey> {
  const { items, getKey } = options;
  return useMemoWithPrevious<Keyed<Item, ItemKey>>((previous) => {
    if (!previous) return { items, getKey, view: new RowView(new KeyedItems(items, getKey)) };
    const { view } = previous;
    const sameItems = previous.items === items && view.length === items.length;
    if (sameItems && previous.getKey === getKey) return previous;
    if (!view.source.standsFor(items, getKey)) {
      return { items, getKey, view: new RowView(new KeyedItems(items, getKey)) };
    }
    return { items, getKey, view: sameItems ? view : new RowView(view.source) };
  }).view;
}
