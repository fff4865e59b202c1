import type { Items, Key } from '../../base/items/items.js';
import { CHUNK_SIZE, runToEnd, type Work } from '../../base/scheduling/work.js';
import { cycleError, type Hierarchy } from './hierarchy.js';

export interface TreeVisitor<Item, ItemKey extends Key> {
  /** Returns the children to go into, if any, or `'stop'` to end the walk. `path` holds the ancestors. */
  enter(item: Item, key: ItemKey, path: readonly Item[]): Items<Item> | Work<Items<Item>> | null | undefined | 'stop';
  /** Called after the children, for the items that the walk went into. */
  leave?(item: Item, key: ItemKey, children: Items<Item>): void;
}

/** Visits a tree depth first. It keeps its own stack, so a deep tree cannot overflow the call stack. */
export function* walk<Item, ItemKey extends Key>(
  { roots, keyOf }: Pick<Hierarchy<Item, ItemKey>, 'roots' | 'keyOf'>,
  { enter, leave }: TreeVisitor<Item, ItemKey>,
): Work<void> {
  const path: Item[] = [];
  const inPath = new Set<Key>();
  const levels = [{ items: roots, next: 0 }];
  for (let steps = 1; ; steps++) {
    if (steps % CHUNK_SIZE === 0) yield;
    const level = levels[levels.length - 1]!;
    if (level.next >= level.items.length) {
      if (path.length === 0) return;
      const parent = path.pop()!;
      levels.pop();
      inPath.delete(keyOf(parent));
      leave?.(parent, keyOf(parent), level.items);
      continue;
    }
    const item = level.items.at(level.next++)!;
    const key = keyOf(item);
    if (inPath.has(key)) throw cycleError(key);
    const found = enter(item, key, path);
    if (found === 'stop') return;
    if (!found) continue;
    inPath.add(key);
    path.push(item);
    levels.push({ items: 'length' in found ? found : yield* found, next: 0 });
  }
}

/** The items from a root down to the one with `key`, or `undefined` where the tree does not hold it. */
export function findPath<Item>(tree: Hierarchy<Item>, key: Key): Item[] | undefined {
  let found: Item[] | undefined;
  runToEnd(
    walk(tree, {
      enter(item, itsKey, path) {
        if (itsKey !== key) return tree.childrenOf(item);
        found = [...path, item];
        return 'stop';
      },
    }),
  );
  return found;
}

/** Returns the keys of the items that pass `filter`, and of their ancestors. Hidden items' branches are skipped. */
export function* matchTree<Item>(
  tree: Hierarchy<Item>,
  filter: (item: Item) => boolean,
  isHidden?: (item: Item) => boolean,
): Work<TreeMatches> {
  const matches = new Set<Key>();
  const ancestors = new Set<Key>();
  yield* walk(tree, {
    enter(item, key, path) {
      if (isHidden?.(item)) return undefined;
      if (filter(item)) {
        matches.add(key);
        for (let depth = path.length - 1; depth >= 0 && !ancestors.has(tree.keyOf(path[depth]!)); depth--) {
          ancestors.add(tree.keyOf(path[depth]!));
        }
      }
      return tree.childrenOf(item);
    },
  });
  return { matches, ancestors };
}

export interface TreeMatches {
  readonly matches: ReadonlySet<Key>;
  readonly ancestors: ReadonlySet<Key>;
}
