import type { Items, Key } from '@rolltop/core';
import {
  flatten,
  type FlatTree,
  type Job,
  KeyedItems,
  RowView,
  sameValues,
  type SortCriterion,
  sortRows,
  type TreeMatches,
  type Work,
} from '@rolltop/core/internal';
import { type HeldPath, placeHeld } from './held-path.js';
import type { TreeSource } from './use-hierarchy.js';
import { sameKeys } from './use-key-set.js';

export interface RowsWanted<Item> {
  readonly expanded: ReadonlySet<Key>;
  /** The search for a filter's matches. Their ancestors are open, but for those in `closed`. */
  readonly matching: Job<TreeMatches> | undefined;
  readonly closed: ReadonlySet<Key>;
  readonly isHidden: ((item: Item) => boolean) | undefined;
  readonly arrange: ((level: Items<Item>) => Work<Items<Item>>) | undefined;
  readonly held: HeldPath | undefined;
}

export interface TreeRows<Item, ItemKey extends Key> extends FlatTree<Item> {
  readonly view: RowView<Item, ItemKey>;
  readonly matches: TreeMatches | undefined;
  /** How many rows show only because one is held. */
  readonly heldCount: number;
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
  { expanded, matching, closed, isHidden, arrange, held }: RowsWanted<Item>,
): Work<TreeRows<Item, ItemKey>> {
  if (matching) yield* matching.run();
  const matches = matching?.result;
  function childrenOf(item: Item): readonly Item[] {
    const children = tree.childrenOf(item) ?? [];
    tree.edition.set(item, children);
    return children;
  }
  const passes = matches
    ? (_: Item, key: Key) => matches.matches.has(key) || matches.ancestors.has(key)
    : isHidden && ((item: Item) => !isHidden(item));

  let heldCount = 0;
  function showsOrHeld(item: Item, key: Key): boolean {
    if (!passes || passes(item, key)) return true;
    const isHeld = [...held!.values()].some((step) => step.key === key) && !isHidden?.(item);
    heldCount += Number(isHeld);
    return isHeld;
  }
  function* arrangeWithHeld(level: Items<Item>, parentKey: Key | null): Work<Items<Item>> {
    const sorted = arrange ? yield* arrange(level) : level;
    const step = held!.get(parentKey);
    return step ? yield* placeHeld(sorted, step, tree.keyOf, passes) : sorted;
  }
  const leadsToMatch = (key: Key): boolean => matches!.ancestors.has(key) || Boolean(held?.has(key));

  const flat = yield* flatten(
    { ...tree, childrenOf },
    {
      arrange: held ? arrangeWithHeld : arrange,
      isOpen: (key) => (matches ? leadsToMatch(key) && !closed.has(key) : expanded.has(key)),
      shows: held ? showsOrHeld : passes,
    },
  );
  return { ...flat, matches, heldCount, view: new RowView(new KeyedItems(flat.items, tree.keyOf)) };
}

export function sameRows<Item>(a: TreeRows<Item, Key>, b: TreeRows<Item, Key>): boolean {
  const sameMatches = a.matches && b.matches ? sameKeys(a.matches.matches, b.matches.matches) : a.matches === b.matches;
  return (
    sameValues(a.items, b.items) &&
    sameValues(a.parents, b.parents) &&
    sameValues([...a.branches.keys()], [...b.branches.keys()]) &&
    sameMatches
  );
}
