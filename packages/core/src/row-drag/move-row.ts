import { type Key, ownKey } from '../collection/items.js';

export type DropPosition = 'before' | 'after' | 'into';

export interface MoveRowOptions<Item> {
  /** An item's key. @defaultValue the string or number itself */
  getKey?: (item: Item) => Key;
  /** In a tree, an item's children. */
  getChildren?: (item: Item) => readonly Item[] | null | undefined;
  /** In a tree, a copy of an item with other children. */
  withChildren?: (item: Item, children: Item[]) => Item;
}

/**
 * A copy of `items` with one of them moved; `into` makes it the last child. Branches that are not touched are shared. If
 * either key is missing, or the target is in the moved item's own branch, nothing moves.
 */
export function moveRow<Item>(
  items: readonly Item[],
  move: { readonly key: Key; readonly target: { readonly key: Key }; readonly position: DropPosition },
  { getKey = ownKey, getChildren, withChildren }: MoveRowOptions<NoInfer<Item>> = {},
): Item[] {
  if ((getChildren || move.position === 'into') && !(getChildren && withChildren)) {
    throw new TypeError('Rolltop: to move an item in a tree, give moveRow both getChildren and withChildren.');
  }

  /** The level with what `replace` gives in place of the item of `key`, or `undefined` if that is not in it. */
  function rewrite(level: readonly Item[], key: Key, replace: (item: Item) => Item[]): Item[] | undefined {
    for (const [index, item] of level.entries()) {
      const isIt = getKey(item) === key;
      const children = !isIt && getChildren && rewrite(getChildren(item) ?? [], key, replace);
      if (!isIt && !children) continue;
      const replacement = children ? [withChildren!(item, children)] : replace(item);
      return [...level.slice(0, index), ...replacement, ...level.slice(index + 1)];
    }
    return undefined;
  }

  const moved: Item[] = [];
  const rest = rewrite(items, move.key, (item) => {
    moved.push(item);
    return [];
  });
  const placed = rewrite(rest ?? [], move.target.key, (target) => {
    if (move.position === 'into') return [withChildren!(target, [...(getChildren!(target) ?? []), ...moved])];
    return move.position === 'before' ? [...moved, target] : [target, ...moved];
  });
  return placed ?? [...items];
}
