import type { Key, KeySelection } from '@rolltop/core';
import type { KeyedItems } from '@rolltop/core/internal/base';

/** Looks up the app's items, including those hidden by a filter, a page or a closed branch. */
export interface RecordLookup<Item> {
  find(key: Key): Item | undefined;
  /** Whether an item that is not found has been removed. With a server, it may just not be loaded. */
  readonly complete: boolean;
  /** The data needed to restore the items of `keys` after they are deleted. */
  toRestoredRows(keys: KeySelection): RestoredRow<Item>[];
}

export function flatRecords<Item>(source: KeyedItems<Item>, complete: boolean): RecordLookup<Item> {
  let near = 0;
  function indexOf(key: Key): number {
    const index = source.indexOf(key, near);
    if (index !== -1) near = index;
    return index;
  }
  return {
    complete,
    find(key) {
      const index = indexOf(key);
      return index === -1 ? undefined : source.at(index);
    },
    toRestoredRows: (keys) =>
      Array.from(keys, indexOf)
        .filter((index) => index !== -1)
        .sort((a, b) => a - b)
        .map((index) => ({ item: source.at(index), key: source.keyAt(index), index, parentKey: null })),
  };
}

/** A deleted row, for the app to put back. */
export interface RestoredRow<Item, ItemKey extends Key = Key> {
  readonly item: Item;
  readonly key: ItemKey;
  /** The row's former index in `items`, or for a nested item among its parent's children. */
  readonly index: number;
  /** The parent's key. It is `null` for a root, and in a collection that is not a tree. */
  readonly parentKey: ItemKey | null;
}
