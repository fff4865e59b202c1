import type { Key } from '../../base/items/items.js';
import { runToEnd } from '../../base/scheduling/work.js';
import { type Hierarchy, linkByParent } from './hierarchy.js';
import { findPath, walk } from './walk.js';

/** How to read and copy the items of a tree in which each item holds its children. */
export interface NestedTreeShape<Item> {
  readonly getKey: (item: Item) => Key;
  readonly getChildren: (item: Item) => readonly Item[] | null | undefined;
  /** Returns a copy of `item` with the given children. */
  readonly withChildren: (item: Item, children: Item[]) => Item;
}

/** How to read and copy the items of a tree in which each item names its parent. */
export interface FlatTreeShape<Item, ItemKey extends Key> {
  readonly getKey: (item: Item) => ItemKey;
  readonly getParentKey: (item: Item) => Key | null | undefined;
  /** Returns a copy of `item` with the given parent key, which is `null` for a root. */
  readonly withParentKey: (item: Item, parentKey: ItemKey | null) => Item;
}

/** How the app's items make a tree: nested, or as flat rows that name their parent. */
export type TreeShape<Item, ItemKey extends Key = Key> = NestedTreeShape<Item> | FlatTreeShape<Item, ItemKey>;

export type DropPosition = 'before' | 'after' | 'into';

/**
 * A position before or after an item, or last among its children. `'into'` with the key `null` is last among the roots.
 */
export interface TreePlace {
  readonly key: Key | null;
  readonly position: DropPosition;
}

function treeOf<Item, ItemKey extends Key>(items: readonly Item[], shape: TreeShape<Item, ItemKey>): Hierarchy<Item> {
  if ('getParentKey' in shape) return linkByParent(items, shape.getKey, shape.getParentKey);
  return { roots: items, keyOf: shape.getKey, childrenOf: shape.getChildren };
}

function pathTo<Item>(tree: Hierarchy<Item>, key: Key | null): Item[] {
  const path = key === null ? [] : findPath(tree, key);
  if (!path) throw new Error(`Rolltop: the tree has no item with the key ${JSON.stringify(key)}.`);
  return path;
}

/**
 * Returns new roots in which `change` is applied to the children of the last item of `path`. Other items are shared.
 */
function rebuild<Item>(
  roots: readonly Item[],
  path: readonly Item[],
  shape: NestedTreeShape<Item>,
  change: (siblings: readonly Item[]) => Item[],
): Item[] {
  const levelAt = (depth: number): readonly Item[] =>
    depth === 0 ? roots : (shape.getChildren(path[depth - 1]!) ?? []);
  return path.reduceRight(
    (children, parent, depth) =>
      levelAt(depth).map((item) => (item === parent ? shape.withChildren(item, children) : item)),
    change(levelAt(path.length)),
  );
}

/** A new tree with `item`, and whatever is nested in it, at `place`. */
export function addBranch<Item, ItemKey extends Key>(
  items: readonly Item[],
  item: Item,
  { key, position }: TreePlace,
  shape: TreeShape<Item, ItemKey>,
): Item[] {
  const path = pathTo(treeOf(items, shape), key);
  const sibling = position === 'into' ? undefined : path.pop();
  const insert = (list: readonly Item[], added: Item): Item[] =>
    list.toSpliced(
      sibling === undefined ? list.length : list.indexOf(sibling) + Number(position === 'after'),
      0,
      added,
    );
  if ('getChildren' in shape) return rebuild(items, path, shape, (siblings) => insert(siblings, item));
  return insert(items, shape.withParentKey(item, path.length > 0 ? shape.getKey(path.at(-1)!) : null));
}

/** A new tree without the item that has `key`, and without its descendants. */
export function removeBranch<Item, ItemKey extends Key>(
  items: readonly Item[],
  key: Key,
  shape: TreeShape<Item, ItemKey>,
): Item[] {
  const tree = treeOf(items, shape);
  const path = pathTo(tree, key);
  const toDelete = new Set(path.splice(-1));
  const without = (list: readonly Item[]): Item[] => list.filter((item) => !toDelete.has(item));
  if ('getChildren' in shape) return rebuild(items, path, shape, without);
  function enter(item: Item): readonly Item[] | null | undefined {
    toDelete.add(item);
    return tree.childrenOf(item);
  }
  runToEnd(walk({ ...tree, roots: [...toDelete] }, { enter }));
  return without(items);
}

/** Whether both items are in the tree, and `place` is outside the branch of `key`. */
export function canMoveBranch<Item, ItemKey extends Key>(
  items: readonly Item[],
  key: Key,
  place: Key,
  shape: TreeShape<Item, ItemKey>,
): boolean {
  const tree = treeOf(items, shape);
  const item = findPath(tree, key)?.at(-1);
  return item !== undefined && findPath(tree, place)?.includes(item) === false;
}

/**
 * Returns a new tree with the item `key` and its descendants moved to `place`, which must be outside its own branch.
 */
export function moveBranch<Item, ItemKey extends Key>(
  items: readonly Item[],
  key: Key,
  place: TreePlace,
  shape: TreeShape<Item, ItemKey>,
): Item[] {
  if (place.key === key && place.position !== 'into') return [...items];
  const tree = treeOf(items, shape);
  const item = pathTo(tree, key).at(-1)!;
  if (pathTo(tree, place.key).includes(item)) {
    throw new Error(`Rolltop: the item with the key ${JSON.stringify(key)} cannot move into its own branch.`);
  }
  // In a flat tree the descendants need not move, because they refer to their parent by key.
  const rest = 'getChildren' in shape ? removeBranch(items, key, shape) : items.filter((other) => other !== item);
  return addBranch(rest, item, place, shape);
}
