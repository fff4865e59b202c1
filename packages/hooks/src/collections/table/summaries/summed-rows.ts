import type { Items, Key } from '@rolltop/core';
import type { Work } from '@rolltop/core/internal/base';
import { walk } from '@rolltop/core/internal/collections';
import type { TreeScope } from '../../tree/use-tree-rows.js';

/**
 * The roots, whose values are assumed to include their children's. Under a filter there is no result, since those
 * values would include rows that do not match.
 */
export function* listRoots<Item>({ tree, matches, isHidden }: TreeScope<Item>): Work<Items<Item> | undefined> {
  if (matches) return undefined;
  const roots: Item[] = [];
  yield* walk(tree, {
    enter(item) {
      if (!isHidden?.(item)) roots.push(item);
      return undefined;
    },
  });
  return roots;
}

/**
 * Lists the matching leaves, in open and closed branches alike. A match with no matching descendant includes its whole
 * branch. Returns `undefined` while some of the leaves are not loaded.
 */
export function* listLeaves<Item>(
  { tree, matches, isHidden, hasUnloadedChildren }: TreeScope<Item>,
  excluded: ReadonlySet<Key>,
): Work<Items<Item> | undefined> {
  const leaves: Item[] = [];
  let isAllLoaded = true;
  yield* walk(tree, {
    enter(item, key, path) {
      if (isHidden?.(item) || excluded.has(key)) return undefined;
      const isPicked = matches && (path.length === 0 || matches.ancestors.has(tree.keyOf(path.at(-1)!)));
      if (isPicked && !matches.matches.has(key) && !matches.ancestors.has(key)) return undefined;
      const children = tree.childrenOf(item);
      if (children?.length) return children;
      if (hasUnloadedChildren(item)) isAllLoaded = false;
      leaves.push(item);
      return isAllLoaded ? undefined : 'stop';
    },
  });
  return isAllLoaded ? leaves : undefined;
}
