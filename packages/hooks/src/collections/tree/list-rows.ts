import type { Items, Key } from '@rolltop/core';
import { type Job, KeyedItems, RowView, sameValues, type Work } from '@rolltop/core/internal/base';
import {
  flatten,
  type FlatTree,
  type SortCriterion,
  sortRows,
  type TreeMatches,
} from '@rolltop/core/internal/collections';
import { type HeldPath, placeHeld } from './held-path.js';
import type { TreeSource } from './use-hierarchy.js';
import { sameKeys } from './use-key-set.js';

/** What the user has opened and closed under a filter. By default, a filter opens the ancestors of its matches. */
export interface FilteredExpansion {
  readonly closed: ReadonlySet<Key>;
  /** Items that had no matching descendant when the user opened them. They show all their children. */
  readonly opened: ReadonlySet<Key>;
}

export interface ListTreeRowsOptions<Item> extends FilteredExpansion {
  readonly expanded: ReadonlySet<Key>;
  /** The search for a filter's matches. */
  readonly matching: Job<TreeMatches> | undefined;
  readonly isHidden: ((item: Item) => boolean) | undefined;
  readonly arrange: ((level: Items<Item>) => Work<Items<Item>>) | undefined;
  readonly held: HeldPath | undefined;
}

export interface TreeRows<Item, ItemKey extends Key> extends FlatTree<Item> {
  readonly view: RowView<Item, ItemKey>;
  readonly matches: TreeMatches | undefined;
  /** The `version` of the tree that the rows were listed from. */
  readonly version: object;
  /** How many rows fail the filter, and are shown only because they are the held row or its ancestors. */
  readonly heldCount: number;
}

/** Creates a function that sorts the items of one level, and caches the result for each level. */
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
  { expanded, matching, closed, opened, isHidden, arrange, held }: ListTreeRowsOptions<Item>,
): Work<TreeRows<Item, ItemKey>> {
  if (matching) yield* matching.run();
  const matches = matching?.result;
  function childrenOf(item: Item): readonly Item[] {
    const children = tree.childrenOf(item) ?? [];
    tree.version.set(item, children);
    return children;
  }
  const showsAllChildren = (key: Key | null): boolean => key !== null && opened.has(key);
  function passes(item: Item, key: Key, parentKey: Key | null): boolean {
    if (!matches || showsAllChildren(parentKey)) return !isHidden?.(item);
    return matches.matches.has(key) || matches.ancestors.has(key);
  }

  let heldCount = 0;
  function showsOrHeld(item: Item, key: Key, parentKey: Key | null): boolean {
    if (passes(item, key, parentKey)) return true;
    const isHeld = held!.get(parentKey)?.key === key && !isHidden?.(item);
    heldCount += Number(isHeld);
    return isHeld;
  }
  function* arrangeWithHeld(level: Items<Item>, parentKey: Key | null): Work<Items<Item>> {
    const sorted = arrange ? yield* arrange(level) : level;
    const step = held!.get(parentKey);
    return step ? yield* placeHeld(sorted, step, tree.keyOf, (item, key) => passes(item, key, parentKey)) : sorted;
  }
  function isOpen(key: Key): boolean {
    if (!matches) return expanded.has(key);
    return !closed.has(key) && (matches.ancestors.has(key) || opened.has(key) || Boolean(held?.has(key)));
  }

  const flat = yield* flatten(
    { ...tree, childrenOf },
    {
      arrange: held ? arrangeWithHeld : arrange,
      isOpen,
      shows: held ? showsOrHeld : (matches ?? isHidden) && passes,
    },
  );
  return {
    ...flat,
    matches,
    heldCount,
    version: tree.version,
    view: new RowView(new KeyedItems(flat.items, tree.keyOf)),
  };
}

export function sameMatches(a: TreeMatches | undefined, b: TreeMatches | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && sameKeys(a.matches, b.matches));
}

export function sameRows<Item>(a: TreeRows<Item, Key>, b: TreeRows<Item, Key>): boolean {
  return (
    sameValues(a.items, b.items) &&
    sameValues(a.parents, b.parents) &&
    sameValues([...a.branches.keys()], [...b.branches.keys()]) &&
    sameMatches(a.matches, b.matches)
  );
}
