import type { Items, Key } from '@rolltop/core';
import {
  flatten,
  type FlatTree,
  type Job,
  KeyedItems,
  RowView,
  type SortCriterion,
  sortRows,
  type TreeMatches,
  type Work,
} from '@rolltop/core/internal';
import type { TreeSource } from './use-hierarchy.js';

export interface RowsWanted<Item> {
  readonly expanded: ReadonlySet<Key>;
  /** The search for a filter's matches. Their ancestors are open, but for those in `closed`. */
  readonly matching: Job<TreeMatches> | undefined;
  readonly closed: ReadonlySet<Key>;
  readonly isHidden: ((item: Item) => boolean) | undefined;
  readonly arrange: ((level: Items<Item>) => Work<Items<Item>>) | undefined;
}

export interface TreeRows<Item, ItemKey extends Key> extends FlatTree<Item> {
  readonly view: RowView<Item, ItemKey>;
  readonly matches: TreeMatches | undefined;
}

/** Sorts one level at a time, and each only once. */
export function levelSorter<Item>(
  criteria: readonly SortCriterion<Item>[],
  locale: string,
): (level: Items<Item>) => Work<Items<Item>> {
  const sorted = new WeakMap<Items<Item>, Items<Item>>();
  return function* (level) {
    if (!sorted.has(level)) {
      const order = yield* sortRows(level, criteria, locale);
      sorted.set(level, { length: order.length, at: (index) => level.at(order[index]!) });
    }
    return sorted.get(level)!;
  };
}

export function* listRows<Item, ItemKey extends Key>(
  tree: TreeSource<Item, ItemKey>,
  { expanded, matching, closed, isHidden, arrange }: RowsWanted<Item>,
): Work<TreeRows<Item, ItemKey>> {
  if (matching) yield* matching.run();
  const matches = matching?.result;
  function childrenOf(item: Item): readonly Item[] {
    const children = tree.childrenOf(item) ?? [];
    tree.edition.set(item, children);
    return children;
  }
  const flat = yield* flatten(
    { ...tree, childrenOf },
    {
      arrange,
      isOpen: (key) => (matches ? matches.ancestors.has(key) && !closed.has(key) : expanded.has(key)),
      shows: matches
        ? (_, key) => matches.matches.has(key) || matches.ancestors.has(key)
        : isHidden && ((item) => !isHidden(item)),
    },
  );
  return { ...flat, matches, view: new RowView(new KeyedItems(flat.items, tree.keyOf)) };
}
