import { type Key, ownKey } from '../collection/items.js';
import { canMoveBranch, type DropPosition, moveBranch, type TreeShape } from '../tree/branches.js';

/**
 * A copy of `items` after a drop. In a list `shape` is `{ getKey }` or nothing, and in a tree its `TreeShape`. If either
 * key has gone meanwhile, or the target is in the moved item's own branch, nothing moves.
 */
export function moveRow<Item, ItemKey extends Key>(
  items: readonly Item[],
  {
    key,
    target,
    position,
  }: { readonly key: Key; readonly target: { readonly key: Key }; readonly position: DropPosition },
  shape: TreeShape<NoInfer<Item>, ItemKey> | { readonly getKey?: (item: NoInfer<Item>) => Key } = {},
): Item[] {
  const isTree = 'withChildren' in shape || 'withParentKey' in shape;
  if (!isTree && (position === 'into' || 'getChildren' in shape || 'getParentKey' in shape)) {
    throw new TypeError(
      'Rolltop: in a tree, give moveRow both getChildren and withChildren, or getParentKey and withParentKey.',
    );
  }
  const list = { getChildren: () => undefined, withChildren: (item: Item) => item };
  const tree: TreeShape<Item, ItemKey> = isTree ? shape : { ...list, getKey: shape.getKey ?? ownKey };
  return canMoveBranch(items, key, target.key, tree)
    ? moveBranch(items, key, { key: target.key, position }, tree)
    : [...items];
}
