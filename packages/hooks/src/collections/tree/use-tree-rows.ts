'use client';

import type { Key } from '@rolltop/core';
import { Job, RowView } from '@rolltop/core/internal/base';
import {
  filtersDisagree,
  findPath,
  type Hierarchy,
  matchTree,
  sampleOf,
  type SortCriterion,
  type TreeMatches,
} from '@rolltop/core/internal/collections';
import { useEffect, useMemo, useState } from 'react';
import { useSettings } from '../../base/messages/settings.js';
import { useWork } from '../../base/scheduling/use-work.js';
import { useMemoByInputs, useMemoWithPrevious } from '../../base/state/use-memo-with-previous.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { EditedRows } from '../editing/use-editing.js';
import { type HeldPath, pathToHold, pathToNew } from './held-path.js';
import { levelSorter, listRows, sameMatches, sameRows, type TreeRows } from './list-rows.js';
import type { ExpansionReason, HierarchyOptions } from './tree-options.js';
import { treeRecords } from './tree-records.js';
import { useFilteredExpansion, withKeys } from './use-filtered-expansion.js';
import { type TreeSource, useHierarchy } from './use-hierarchy.js';
import { useKeySet } from './use-key-set.js';
import { useLoadedChildren } from './use-loaded-children.js';

/** How many chunks of work run synchronously during render. It is enough to open an item with 100,000 children. */
const MAX_SYNC_CHUNKS = 64;
const NONE: readonly never[] = [];

/** Where a row stands in its tree. */
export interface BranchState {
  /** The nesting level, from 1. */
  readonly level: number;
  /** The row's position among its siblings, from 1. `size` is the number of siblings, including the row. */
  readonly place: number;
  readonly size: number;
  /** Whether the row is open, or `undefined` for a leaf. */
  readonly expanded: boolean | undefined;
  /** Set while the row is open and its children have not arrived. */
  readonly status: 'loading' | 'failed' | undefined;
}

export interface TreeState<Item, ItemKey extends Key> extends EditedRows<Item> {
  readonly tree: TreeSource<Item, ItemKey>;
  /** The visible rows, or `undefined` until a long first pass has finished. */
  readonly rows: TreeRows<Item, ItemKey> | undefined;
  readonly busy: boolean;
  /** Increases when the filter really changes, but not when an inline function is merely recreated. */
  readonly filterChanges: number;
  /** The rows that summaries cover. It stays the same as branches open and close. */
  readonly scope: (TreeScope<Item> & { readonly tree: TreeSource<Item, ItemKey> }) | undefined;
  branchAt(row: number): BranchState;
  setOpen(keys: readonly ItemKey[], open: boolean, reason: ExpansionReason): void;
  retry(key: Key): void;
  reload(): Promise<void>;
}

interface TreeParts<Item> {
  readonly filter: ((item: Item) => boolean) | undefined;
  readonly criteria?: readonly SortCriterion<Item>[];
  /** A key that identifies the sort and the filters, apart from those given as functions. */
  readonly arrangement?: string;
  readonly isPaged?: boolean;
  /** An item whose ancestors are open at first. */
  readonly firstShown?: Key | null;
}

function useFilterChanges<Item>(rows: TreeRows<Item, Key> | undefined, filter: TreeParts<Item>['filter']): number {
  return useMemoWithPrevious<{ rows: typeof rows; filter: typeof filter; count: number }>((previous) => {
    if (!previous?.rows || !rows) return { rows, filter, count: previous?.count ?? 0 };
    if (previous.rows === rows) return previous;
    const changed =
      previous.rows.version === rows.version
        ? !sameMatches(previous.rows.matches, rows.matches)
        : filtersDisagree(previous.filter, filter, [previous.rows.items, rows.items]);
    return { rows, filter, count: previous.count + (changed ? 1 : 0) };
  }).count;
}

/** The rows of a tree that show: expansion, children on demand, a filter that keeps ancestors, and a sort by level. */
export function useTreeRows<Item, ItemKey extends Key>(
  given: RowView<Item, ItemKey> | undefined,
  options: HierarchyOptions<Item, ItemKey> & { onLoadError?: (error: unknown) => void },
  { filter, criteria = NONE, arrangement, isPaged = false, firstShown }: TreeParts<Item>,
): TreeState<Item, ItemKey> | undefined {
  const { loadChildren, hasChildren, isHidden, getParentKey } = options;
  const { locale } = useSettings();
  const { loaded, failed, request, retry, reload } = useLoadedChildren(loadChildren, options.onLoadError);
  const tree = useHierarchy(given, options, loaded);
  function initial(): ItemKey[] {
    const path = tree && firstShown != null ? (findPath(tree, firstShown) ?? []) : [];
    return [...(options.defaultExpanded ?? []), ...path.slice(0, -1).map((item) => tree!.keyOf(item))];
  }
  const [expanded, setExpanded] = useKeySet(options.expanded, initial, options.onExpandedChange);
  const orders = criteria.flatMap(({ read, compare }) => [read, compare]);
  const arrange = useMemoByInputs([tree?.version, given, locale, arrangement, ...orders], () =>
    tree && criteria.length > 0 ? levelSorter(criteria, locale) : undefined,
  );
  const [heldRow, setHeldRow] = useState<{ key: Key; path?: HeldPath; arrangement: string | undefined }>();
  const held = heldRow?.arrangement === arrangement && (filter || arrange) ? heldRow : undefined;

  const heldPath = useMemoByInputs(
    [held, tree?.version],
    () => held && tree && (held.path ?? pathToNew(tree, held.key)),
  );

  const filtered = useFilteredExpansion(filter);
  const { closed, opened } = filtered.expansion;
  const matching = useMemoByInputs(
    [tree, filter, isHidden],
    () => tree && filter && new Job(matchTree(tree, filter, isHidden)),
  );
  const { result: listed, busy: isLate } = useWork(
    tree && (() => listRows(tree, { expanded, matching, closed, opened, isHidden, arrange, held: heldPath })),
    {
      inputs: [tree?.version, expanded, closed, opened, held, locale, arrangement, !filter],
      chunks: arrange ? 3 : MAX_SYNC_CHUNKS,
      functions: [given, matching, isHidden, arrange],
      same: sameRows,
    },
  );
  // A new `items` array gets a new view even if the rows are the same, so that they are rendered again.
  const rows = useMemoByInputs([listed, given], () => listed && { ...listed, view: new RowView(listed.view.source) });
  // Testing a sample of the rows shows early that a new filter will change them, so that `busy` can be set.
  const looksOutdated = useMemoByInputs([rows, matching], () => {
    const matches = rows?.matches?.matches;
    if (!matches || !filter || matching!.done) return false;
    return sampleOf(rows.items).some((item) => Boolean(filter(item)) !== matches.has(tree!.keyOf(item)));
  });
  const busy = isLate || looksOutdated;
  const hold = useStableCallback((key: Key | undefined) => {
    if (key !== undefined && key === held?.key) return;
    const row = key === undefined || !rows ? -1 : rows.view.indexOf(key);
    setHeldRow(row === -1 ? undefined : { key: key!, path: pathToHold(rows!, row, tree!.keyOf, isPaged), arrangement });
  });
  const holdNew = useStableCallback((key: Key) => {
    if (filter) setHeldRow({ key, arrangement });
  });
  const flat = getParentKey && given?.source;
  const isAllLoaded = !loadChildren;
  const records = useMemo(() => tree && treeRecords(tree, flat, isAllLoaded), [tree, flat, isAllLoaded]);
  const filterChanges = useFilterChanges(listed, filter);
  const found = { matches: rows?.matches, filterChanges };
  filtered.forgetOutdated(found);

  const hasUnloadedChildren = (item: Item): boolean =>
    loadChildren !== undefined &&
    !tree!.childrenOf(item)?.length &&
    !loaded.has(tree!.keyOf(item)) &&
    (hasChildren?.(item) ?? true);
  function openItems(passes: (item: Item) => boolean): Map<ItemKey, Item> {
    const open = rows && loadChildren ? [...rows.branches.keys()].slice(1).map((row) => rows.items[row]!) : [];
    return new Map(open.filter(passes).map((item) => [tree!.keyOf(item), item]));
  }
  const waiting = useMemoByInputs([rows, loaded, failed], () => openItems(hasUnloadedChildren));
  useEffect(() => request(waiting), [request, waiting]);
  const scope = useMemoByInputs([tree, rows?.matches, !rows, isHidden, hasChildren], () =>
    tree && rows ? { tree, matches: rows.matches, isHidden, hasUnloadedChildren } : undefined,
  );
  if (!tree || !records) return undefined;

  function branchAt(row: number): BranchState {
    const { items, parents, places, branches, matches } = rows!;
    const item = items[row]!;
    const { level, size } = branches.get(parents[row]!)!;
    const key = tree!.keyOf(item);
    const hasShown = (): boolean => Boolean(tree!.childrenOf(item)?.some((child) => !isHidden?.(child)));
    const opens = (matches && branches.has(row)) || hasUnloadedChildren(item) || hasShown();
    let status: BranchState['status'];
    if (waiting.has(key)) status = failed.has(key) ? 'failed' : 'loading';
    return { level, size, place: places[row]! + 1, expanded: opens ? branches.has(row) : undefined, status };
  }

  function setOpen(keys: readonly ItemKey[], open: boolean, reason: ExpansionReason): void {
    // Revealing an item that the filter leaves out must not bring in its siblings.
    const affected = reason === 'reveal' ? keys.filter((key) => closed.has(key)) : keys;
    if (filter) filtered.setOpen(affected, open, found);
    if (!open) {
      for (const key of keys) if (failed.has(key)) retry(key);
    }
    const next = withKeys(expanded, keys, open);
    if ((!filter || reason === 'reveal') && next.size !== expanded.size) setExpanded(next, { reason });
  }
  return {
    tree,
    rows,
    busy,
    filterChanges,
    scope,
    records,
    hold,
    holdNew,
    branchAt,
    setOpen,
    retry,
    reload: () => reload(openItems(() => true)),
  };
}

export interface TreeScope<Item> {
  readonly tree: Hierarchy<Item>;
  /** What the filter has found, if there is one. */
  readonly matches: TreeMatches | undefined;
  readonly isHidden: ((item: Item) => boolean) | undefined;
  /** Whether an item's children have yet to be loaded. */
  readonly hasUnloadedChildren: (item: Item) => boolean;
}
