'use client';

import type { Items, Key } from '@rolltop/core';
import { KeyedItems, RowView } from '@rolltop/core/internal/base';
import { useMemoWithPrevious } from '../state/use-memo-with-previous.js';

/** The items of a collection, and how to identify them. */
export interface ItemsOptions<Item, ItemKey extends Key> {
  /** An array, or anything with `length` and `at(index)`. It is never mutated; pass a new one to show changes. */
  items: Items<Item>;
  /** Returns an item's unique, stable key. Strings and numbers are their own key. */
  getKey?: (item: Item) => ItemKey;
}

/** The key type when there is no `getKey`. */
export type OwnKey<Item> = Item extends Key ? Item : Key;

interface KeyedItemsMemo<Item, ItemKey extends Key> extends ItemsOptions<Item, ItemKey> {
  view: RowView<Item, ItemKey>;
}

/**
 * A view of the items in their given order. A copy of the previous array reuses the previous `source`, but gets a new
 * view, so that the items are read again.
 */
export function useKeyedItems<Item, ItemKey extends Key>(options: ItemsOptions<Item, ItemKey>): RowView<Item, ItemKey> {
  const { items, getKey } = options;
  return useMemoWithPrevious<KeyedItemsMemo<Item, ItemKey>>((previous) => {
    if (!previous) return { items, getKey, view: new RowView(new KeyedItems(items, getKey)) };
    const { view } = previous;
    const sameItems = previous.items === items && view.length === items.length;
    if (sameItems && previous.getKey === getKey) return previous;
    if (!view.source.canReuseFor(items, getKey)) {
      return { items, getKey, view: new RowView(new KeyedItems(items, getKey)) };
    }
    return { items, getKey, view: sameItems ? view : new RowView(view.source) };
  }).view;
}
