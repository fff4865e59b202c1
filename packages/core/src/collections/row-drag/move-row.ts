import { type Key, ownKey } from '../../base/items/items.js';
import { canMoveBranch, type DropPosition, moveBranch, type TreeShape } from '../tree/branches.js';

/** What `moveRow` needs to know about a drop. The first argument of RowDrag's `onMove` fits. */
export interface RowDrop {
  readonly key: Key;
  /** All the rows that move, in order. @defaultValue only the row with `key` */
  readonly rows?: readonly { readonly key: Key }[];
  readonly target: { readonly key: Key };
  readonly position: DropPosition;
}

function moveInList<Item>(
  items: readonly Item[],
  keys: readonly Key[],
  { target, position }: RowDrop,
  getKey: (item: Item) => Key,
): Item[] {
  const ranks = new Map(keys.map((key, rank) => [key, rank]));
  const rest = items.filter((item) => !ranks.has(getKey(item)));
  const found = rest.findIndex((item) => getKey(item) === target.key);
  if (found < 0) return [...items];
  const moved = items
    .filter((item) => ranks.has(getKey(item)))
    .sort((a, b) => ranks.get(getKey(a))! - ranks.get(getKey(b))!);
  const at = found + Number(position === 'after');
  return rest.slice(0, at).concat(moved, rest.slice(at));
}

/**
 * Returns a copy of `items` with a drop applied. For a list, `shape` is `{ getKey }` or left out; for a tree it is the
 * `TreeShape`. A row does not move if it or the target no longer exists, or if the target is in its own branch.
 */
export function moveRow<Item, ItemKey extends Key>(
  items: readonly Item[],
  drop: RowDrop,
  shape: TreeShape<NoInfer<Item>, ItemKey> | { readonly getKey?: (item: NoInfer<Item>) => Key } = {},
): Item[] {
  const { rows = [drop], target, position } = drop;
  const keys = rows.map(({ key }) => key);
  if ('withChildren' in shape || 'withParentKey' in shape) {
    const place = { key: target.key, position };
    return (position === 'after' ? keys.reverse() : keys).reduce(
      (tree, key) => (canMoveBranch(tree, key, target.key, shape) ? moveBranch(tree, key, place, shape) : tree),
      [...items],
    );
  }
  if (position === 'into' || 'getChildren' in shape || 'getParentKey' in shape) {
    throw new TypeError(
      'Rolltop: in a tree, give moveRow both getChildren and withChildren, or getParentKey and withParentKey.',
    );
  }
  return moveInList(items, keys, drop, shape.getKey ?? ownKey);
}
