'use client';

import type { Key } from '@rolltop/core';
import { findPath, Job, matchTree, type RowView, type SortCriterion } from '@rolltop/core/internal';
import { useEffect, useMemo, useState } from 'react';
import { startJob, useJob } from '../scheduling/use-job.js';
import { useAlike } from '../state/use-alike.js';
import { useKept } from '../state/use-revised.js';
import { useSettings } from '../theme/settings.js';
import { levelSorter, listRows, type TreeRows } from './list-rows.js';
import type { ExpansionReason, HierarchyOptions } from './tree-options.js';
import { type TreeSource, useHierarchy } from './use-hierarchy.js';
import { sameKeys, useKeySet } from './use-key-set.js';
import { useLoadedChildren } from './use-loaded-children.js';

/** Chunks of work that are done within the render: enough to open an item of 100,000 children. */
const AT_ONCE = 64;
const NO_KEYS: ReadonlySet<Key> = new Set();
const NONE: readonly never[] = [];

/** Where a row stands in its tree. */
export interface BranchState {
  /** From 1. */
  readonly level: number;
  /** Its place among its siblings, from 1, and their number. */
  readonly place: number;
  readonly size: number;
  /** `undefined` for a leaf. */
  readonly expanded: boolean | undefined;
  /** Set while it is open and its children have not arrived. */
  readonly status: 'loading' | 'failed' | undefined;
}

export interface TreeState<Item, ItemKey extends Key> {
  readonly tree: TreeSource<Item, ItemKey>;
  /** Absent until a long first pass has ended. */
  readonly rows: TreeRows<Item, ItemKey> | undefined;
  readonly busy: boolean;
  branchAt(row: number): BranchState;
  setOpen(keys: readonly ItemKey[], open: boolean, reason: ExpansionReason): void;
  retry(key: Key): void;
  reload(): Promise<void>;
}

interface TreeParts<Item> {
  readonly filter: ((item: Item) => boolean) | undefined;
  readonly criteria?: readonly SortCriterion<Item>[];
  /** An item whose ancestors are open at first. */
  readonly firstShown?: Key | null;
}

/** The rows of a tree that show: expansion, children on demand, a filter that keeps ancestors, and a sort by level. */
export function useTreeRows<Item, ItemKey extends Key>(
  given: RowView<Item, ItemKey> | undefined,
  options: HierarchyOptions<Item, ItemKey> & { onLoadError?: (error: unknown) => void },
  { filter, criteria = NONE, firstShown }: TreeParts<Item>,
): TreeState<Item, ItemKey> | undefined {
  const { loadChildren, hasChildren, isHidden } = options;
  const { locale } = useSettings();
  const { loaded, failed, want, retry, reload } = useLoadedChildren(loadChildren, options.onLoadError);
  const tree = useHierarchy(given, options, loaded);
  function initial(): ItemKey[] {
    const path = tree && firstShown != null ? (findPath(tree, firstShown) ?? []) : [];
    return [...(options.defaultExpanded ?? []), ...path.slice(0, -1).map((item) => tree!.keyOf(item))];
  }
  const [expanded, setExpanded] = useKeySet(options.expanded, initial, options.onExpandedChange);
  const arrange = useAlike(
    useMemo(() => (tree && criteria.length > 0 ? levelSorter(criteria, locale) : undefined), [tree, criteria, locale]),
    JSON.stringify([locale, criteria.map(({ id, descending }) => [id, descending])]),
    criteria.map(
      ({ read }) =>
        (item: Item) =>
          String(read(item)),
    ),
    tree?.roots ?? NONE,
  );

  // What the user closes under a filter is forgotten with it, and the app's expansion stays as it was.
  const [closing, setClosing] = useState<{
    keys: ReadonlySet<Key>;
    filter: typeof filter;
    matches: ReadonlySet<Key>;
  }>();
  const closed = closing?.keys ?? NO_KEYS;
  const matching = useKept(
    [tree?.edition, filter, isHidden],
    () => tree && filter && new Job(matchTree(tree, filter, isHidden)),
  );
  const job = useKept(
    [tree?.edition, given, expanded, matching, closed, isHidden, arrange],
    () => tree && startJob(listRows(tree, { expanded, matching, closed, isHidden, arrange }), arrange ? 3 : AT_ONCE),
  );
  const { result: rows, busy } = useJob(job);
  const found = rows?.matches?.matches ?? NO_KEYS;
  // An inline filter is new on every render, so another one is told by what it finds.
  if (closing && closing.filter !== filter && (!filter || !sameKeys(closing.matches, found))) setClosing(undefined);

  const awaits = (item: Item): boolean =>
    loadChildren !== undefined &&
    !tree!.childrenOf(item)?.length &&
    !loaded.has(tree!.keyOf(item)) &&
    (hasChildren?.(item) ?? true);
  function openItems(passes: (item: Item) => boolean): Map<ItemKey, Item> {
    const open = rows && loadChildren ? [...rows.branches.keys()].slice(1).map((row) => rows.items[row]!) : [];
    return new Map(open.filter(passes).map((item) => [tree!.keyOf(item), item]));
  }
  const waiting = useKept([rows, loaded, failed], () => openItems(awaits));
  useEffect(() => want(waiting), [want, waiting]);
  if (!tree) return undefined;

  function branchAt(row: number): BranchState {
    const { items, parents, places, branches, matches } = rows!;
    const [item, { level, size }] = [items[row]!, branches.get(parents[row]!)!];
    const key = tree!.keyOf(item);
    const hasShown = (): boolean => Boolean(tree!.childrenOf(item)?.some((child) => !isHidden?.(child)));
    const opens = matches ? matches.ancestors.has(key) : awaits(item) || hasShown();
    const status = waiting.has(key) ? (failed.has(key) ? 'failed' : 'loading') : undefined;
    return { level, size, place: places[row]! + 1, expanded: opens ? branches.has(row) : undefined, status };
  }

  function setOpen(keys: readonly ItemKey[], open: boolean, reason: ExpansionReason): void {
    const changed = <Value extends Key>(set: ReadonlySet<Value | ItemKey>, adds: boolean): Set<Value | ItemKey> => {
      const next = new Set(set);
      for (const key of keys) next[adds ? 'add' : 'delete'](key);
      return next;
    };
    if (filter) setClosing({ keys: changed(closed, !open), filter, matches: found });
    if (!open) for (const key of keys) if (failed.has(key)) retry(key);
    const next = changed<ItemKey>(expanded, open);
    if ((!filter || reason === 'reveal') && next.size !== expanded.size) setExpanded(next, { reason });
  }
  return { tree, rows, busy, branchAt, setOpen, retry, reload: () => reload(openItems(() => true)) };
}
