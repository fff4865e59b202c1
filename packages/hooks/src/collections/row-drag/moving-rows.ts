import type { Key } from '@rolltop/core';
import type { ItemEntry } from '../collection/use-collection.js';

/** The rows that one drag moves. */
export interface MovingRows<Item, ItemKey extends Key> {
  /** The rows in the order shown. The list is never empty. */
  readonly list: readonly ItemEntry<Item, ItemKey>[];
  readonly byKey: ReadonlyMap<ItemKey, ItemEntry<Item, ItemKey>>;
  readonly items: ReadonlySet<Item>;
  readonly areSiblings: boolean;
}

export const toItemEntry = <Item, ItemKey extends Key>({
  item,
  key,
  index,
}: ItemEntry<Item, ItemKey>): ItemEntry<Item, ItemKey> => ({
  item,
  key,
  index,
});

/**
 * Returns the `selected` rows, or the `dragged` row if none is selected. A row inside a selected branch is not listed,
 * because it moves with that branch.
 */
export function findMovingRows<Item, ItemKey extends Key>(
  selected: readonly ItemEntry<Item, ItemKey>[],
  dragged: ItemEntry<Item, ItemKey>,
  pathTo: (row: ItemEntry<Item, ItemKey>) => readonly Item[],
): MovingRows<Item, ItemKey> {
  const all = selected.length > 0 ? selected : [toItemEntry(dragged)];
  const items = new Set(all.map(({ item }) => item));
  const parents = new Set<Item | undefined>();
  const list = all.filter((row) => {
    const ancestors = pathTo(row).slice(0, -1);
    if (ancestors.some((item) => items.has(item))) return false;
    parents.add(ancestors.at(-1));
    return true;
  });
  return { list, items, byKey: new Map(list.map((row) => [row.key, row])), areSiblings: parents.size === 1 };
}
