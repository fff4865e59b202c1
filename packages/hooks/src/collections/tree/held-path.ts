import type { Items, Key } from '@rolltop/core';
import {
  findBookmark,
  type RowBookmark,
  createBookmark,
  indexesWhere,
  rowsWithout,
  type Work,
} from '@rolltop/core/internal/base';
import { findPath, type FlatTree, type Hierarchy } from '@rolltop/core/internal/collections';

interface HeldStep {
  readonly key: Key;
  /** The item's position among its visible siblings. Without it, the sort order decides. */
  readonly place?: RowBookmark;
}

/** A row that is held in place, and its ancestors. Each is keyed by its parent's key, which is `null` for a root. */
export type HeldPath = ReadonlyMap<Key | null, HeldStep>;

/**
 * Records the positions of a row and its ancestors. In a paged table each keeps its index, because following its
 * neighbours could take the row to another page.
 */
export function pathToHold<Item>(
  { items, parents, places }: FlatTree<Item>,
  row: number,
  keyOf: (item: Item) => Key,
  isPaged: boolean,
): HeldPath {
  const steps: number[] = [];
  for (let at = row; at !== -1; at = parents[at]!) steps.push(at);
  const levels = new Map(steps.map((step): [number, Item[]] => [parents[step]!, []]));
  parents.forEach((parent, at) => levels.get(parent)?.push(items[at]!));

  const path = new Map<Key | null, HeldStep>();
  for (const step of steps) {
    const parent = parents[step]!;
    const level = levels.get(parent)!;
    const siblings = rowsWithout({ length: level.length, keyAt: (at) => keyOf(level[at]!) }, places[step]!);
    const place = createBookmark(siblings, places[step]!);
    const parentKey = parent === -1 ? null : keyOf(items[parent]!);
    path.set(parentKey, { key: keyOf(items[step]!), place: isPaged ? { ...place, neighbours: [] } : place });
  }
  return path;
}

/** Returns the path of an item that is not shown yet. The path is empty until the app has added the item. */
export function pathToNew<Item>(tree: Hierarchy<Item>, key: Key): HeldPath {
  const keys = (findPath(tree, key) ?? []).map(tree.keyOf);
  return new Map(keys.map((step, depth) => [keys[depth - 1] ?? null, { key: step }]));
}

/** Returns the items of a level that pass `passes`, with the held item inserted at its recorded position. */
export function* placeHeld<Item>(
  level: Items<Item>,
  { key, place }: HeldStep,
  keyOf: (item: Item) => Key,
  passes: (item: Item, key: Key) => boolean,
): Work<Items<Item>> {
  if (place === undefined) return level;
  let held: Item | undefined;
  const others = yield* indexesWhere(level.length, (index) => {
    const item = level.at(index)!;
    if (keyOf(item) === key) held = item;
    return item !== held && passes(item, keyOf(item));
  });
  if (held === undefined) return level;
  const at = findBookmark(place, { length: others.length, keyAt: (index) => keyOf(level.at(others[index]!)!) });
  return {
    length: others.length + 1,
    at: (index) => (index === at ? held : level.at(others[index < at ? index : index - 1]!)),
  };
}
