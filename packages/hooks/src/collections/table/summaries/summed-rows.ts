import type { Items, Key } from '@rolltop/core';
import type { Work } from '@rolltop/core/internal/base';
import { walk } from '@rolltop/core/internal/collections';
import type { TreeScope } from '../../tree/use-tree-rows.js';

/** A branch is taken to sum up its children already. Under a filter it still does, so its figure would be wrong. */
export function* listRoots<Item>({ tree, matches, isHidden }: TreeScope<Item>): Work<Items<Item> | undefined> {
  if (matches) return undefined;
  const roots: Item[] = [];
  yield* walk(tree, { enter: (item) => void (isHidden?.(item) || roots.push(item)) });
  return roots;
}

/**
 * The leaves that match, in open and closed branches alike. A match with no match below it stands for its whole branch.
 * There is no answer while some of them have yet to be loaded.
 */
export function* listLeaves<Item>(
  { tree, matches, isHidden, awaits }: TreeScope<Item>,
  excluded: ReadonlySet<Key>,
): Work<Items<Item> | undefined> {
  const leaves: Item[] = [];
  let isWhole = true;
  yield* walk(tree, {
    enter(item, key, path) {
      if (isHidden?.(item) || excluded.has(key)) return undefined;
      const isPicked = matches && (path.length === 0 || matches.ancestors.has(tree.keyOf(path.at(-1)!)));
      if (isPicked && !matches.matches.has(key) && !matches.ancestors.has(key)) return undefined;
      const children = tree.childrenOf(item);
      if (children?.length) return children;
      if (awaits(item)) isWhole = false;
      leaves.push(item);
      return isWhole ? undefined : 'stop';
    },
  });
  return isWhole ? leaves : undefined;
}
