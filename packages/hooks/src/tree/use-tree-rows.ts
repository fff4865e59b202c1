'use client';

import type { Key } from '@rolltop/core';
import { findPath, Job, matchTree, RowView, sampleOf, type SortCriterion } from '@rolltop/core/internal';
import { useEffect, useMemo, useState } from 'react';
import type { EditedRows } from '../editing/use-editing.js';
import { useWork } from '../scheduling/use-work.js';
import { useCommand } from '../state/use-latest.js';
import { useKept } from '../state/use-revised.js';
import type { TreeScope } from '../summaries/summed-rows.js';
import { useSettings } from '../theme/settings.js';
import { type HeldPath, pathToHold } from './held-path.js';
import { levelSorter, listRows, sameRows, type TreeRows } from './list-rows.js';
import type { ExpansionReason, HierarchyOptions } from './tree-options.js';
import { treeRecords } from './tree-records.js';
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

export interface TreeState<Item, ItemKey extends Key> extends EditedRows<Item> {
  readonly tree: TreeSource<Item, ItemKey>;
  /** Absent until a long first pass has ended. */
  readonly rows: TreeRows<Item, ItemKey> | undefined;
  readonly busy: boolean;
  /** What summaries go by. It stays the same as branches open and close. */
  readonly scope: (TreeScope<Item> & { readonly tree: TreeSource<Item, ItemKey> }) | undefined;
  branchAt(row: number): BranchState;
  setOpen(keys: readonly ItemKey[], open: boolean, reason: ExpansionReason): void;
  retry(key: Key): void;
  reload(): Promise<void>;
}

interface TreeParts<Item> {
  readonly filter: ((item: Item) => boolean) | undefined;
  readonly criteria?: readonly SortCriterion<Item>[];
  /** Names the sort and the filters, as far as they are data. */
  readonly arrangement?: string;
  /** An item whose ancestors are open at first. */
  readonly firstShown?: Key | null;
}

/** The rows of a tree that show: expansion, children on demand, a filter that keeps ancestors, and a sort by level. */
export function useTreeRows<Item, ItemKey extends Key>(
  given: RowView<Item, ItemKey> | undefined,
  options: HierarchyOptions<Item, ItemKey> & { onLoadError?: (error: unknown) => void },
  { filter, criteria = NONE, arrangement, firstShown }: TreeParts<Item>,
): TreeState<Item, ItemKey> | undefined {
  const { loadChildren, hasChildren, isHidden, getParentKey } = options;
  const { locale } = useSettings();
  const { loaded, failed, want, retry, reload } = useLoadedChildren(loadChildren, options.onLoadError);
  const tree = useHierarchy(given, options, loaded);
  function initial(): ItemKey[] {
    const path = tree && firstShown != null ? (findPath(tree, firstShown) ?? []) : [];
    return [...(options.defaultExpanded ?? []), ...path.slice(0, -1).map((item) => tree!.keyOf(item))];
  }
  const [expanded, setExpanded] = useKeySet(options.expanded, initial, options.onExpandedChange);
  const orders = criteria.flatMap(({ read, compare }) => [read, compare]);
  const arrange = useKept([tree?.edition, given, locale, arrangement, ...orders], () =>
    tree && criteria.length > 0 ? levelSorter(criteria, locale) : undefined,
  );
  const [holding, setHolding] = useState<{ key: Key; path: HeldPath; arrangement: string | undefined }>();
  const held = holding?.arrangement === arrangement && (filter || arrange) ? holding : undefined;

  // What the user closes under a filter is forgotten with it, and the app's expansion stays as it was.
  const [closing, setClosing] = useState<{
    keys: ReadonlySet<Key>;
    filter: typeof filter;
    matches: ReadonlySet<Key>;
  }>();
  const closed = closing?.keys ?? NO_KEYS;
  const matching = useKept(
    [tree, filter, isHidden],
    () => tree && filter && new Job(matchTree(tree, filter, isHidden)),
  );
  const { result: listed, busy: isLate } = useWork(
    tree && (() => listRows(tree, { expanded, matching, closed, isHidden, arrange, held: held?.path })),
    {
      inputs: [tree?.edition, expanded, closed, held, locale, arrangement, !filter],
      chunks: arrange ? 3 : AT_ONCE,
      functions: [given, matching, isHidden, arrange],
      same: sameRows,
    },
  );
  // A new view has the rows drawn again, as a copy of `items` asks.
  const rows = useKept([listed, given], () => listed && { ...listed, view: new RowView(listed.view.source) });
  // A few rows tell early that a new filter is going to show others.
  const looksOutdated = useKept([rows, matching], () => {
    const matches = rows?.matches?.matches;
    if (!matches || !filter || matching!.done) return false;
    return sampleOf(rows.items).some((item) => Boolean(filter(item)) !== matches.has(tree!.keyOf(item)));
  });
  const busy = isLate || looksOutdated;
  const hold = useCommand((key: Key | undefined) => {
    if (key !== undefined && key === held?.key) return;
    const row = key === undefined || !rows ? -1 : rows.view.indexOf(key);
    setHolding(row === -1 ? undefined : { key: key!, path: pathToHold(rows!, row, tree!.keyOf), arrangement });
  });
  const flat = getParentKey && given?.source;
  const isAtHand = !loadChildren;
  const records = useMemo(() => tree && treeRecords(tree, flat, isAtHand), [tree, flat, isAtHand]);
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
  const scope = useKept([tree, rows?.matches, !rows, isHidden, hasChildren], () =>
    tree && rows ? { tree, matches: rows.matches, isHidden, awaits } : undefined,
  );
  if (!tree || !records) return undefined;

  function branchAt(row: number): BranchState {
    const { items, parents, places, branches, matches } = rows!;
    const [item, { level, size }] = [items[row]!, branches.get(parents[row]!)!];
    const key = tree!.keyOf(item);
    const hasShown = (): boolean => Boolean(tree!.childrenOf(item)?.some((child) => !isHidden?.(child)));
    const opens = matches ? matches.ancestors.has(key) || branches.has(row) : awaits(item) || hasShown();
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
  return {
    tree,
    rows,
    busy,
    scope,
    records,
    hold,
    branchAt,
    setOpen,
    retry,
    reload: () => reload(openItems(() => true)),
  };
}
