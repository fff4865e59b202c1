import type { Items, Key } from '../../base/items/items.js';
import { CHUNK_SIZE, inChunks, type Work } from '../../base/scheduling/work.js';

type ParentKey = Key | null | undefined;

/** A tree, however the app holds it. */
export interface Hierarchy<Item, ItemKey extends Key = Key> {
  readonly roots: Items<Item>;
  keyOf(item: Item): ItemKey;
  /** Returns nothing for a leaf, or for a branch whose children are not loaded yet. */
  childrenOf(item: Item): readonly Item[] | null | undefined;
}

export function cycleError(key: Key): Error {
  return new Error(`Rolltop: the item with the key ${JSON.stringify(key)} is its own ancestor. Break the cycle there.`);
}

export function* readParentKeys<Item>(items: Items<Item>, getParentKey: (item: Item) => ParentKey): Work<ParentKey[]> {
  const keys: ParentKey[] = [];
  yield* inChunks(items.length, CHUNK_SIZE, (from, to) => {
    for (let index = from; index < to; index++) keys.push(getParentKey(items.at(index)!));
  });
  return keys;
}

/** Builds a tree from rows that name their parent. A row whose parent is not among the rows is a root. */
export function linkByParent<Item, ItemKey extends Key>(
  items: Items<Item>,
  keyOf: (item: Item) => ItemKey,
  getParentKey: (item: Item, index: number) => ParentKey,
): Hierarchy<Item, ItemKey> {
  const indexes = new Map<ParentKey, number>();
  for (let index = 0; index < items.length; index++) indexes.set(keyOf(items.at(index)!), index);
  const parents = new Int32Array(items.length);
  const children = new Map<number, Item[]>([[-1, []]]);
  for (let index = 0; index < items.length; index++) {
    const item = items.at(index)!;
    const parent = indexes.get(getParentKey(item, index)) ?? -1;
    parents[index] = parent;
    if (children.has(parent)) children.get(parent)!.push(item);
    else children.set(parent, [item]);
  }

  // Rows in a cycle have no root and would vanish silently, so cycles are detected here. Each climb toward a root marks
  // the rows that it passes, and a climb that meets its own mark has found a cycle.
  const climbs = new Int32Array(items.length).fill(-1);
  for (let start = 0; start < items.length; start++) {
    let index = start;
    for (; index !== -1 && climbs[index] === -1; index = parents[index]!) climbs[index] = start;
    if (index !== -1 && climbs[index] === start) throw cycleError(keyOf(items.at(index)!));
  }
  return { roots: children.get(-1)!, keyOf, childrenOf: (item) => children.get(indexes.get(keyOf(item))!) };
}
