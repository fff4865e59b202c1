'use client';

import type { Key } from '@rolltop/core';
import type { TreeMatches } from '@rolltop/core/internal/collections';
import { useState } from 'react';
import { type FilteredExpansion, sameMatches } from './list-rows.js';

type TreeFilter = ((item: never) => boolean) | undefined;

interface StoredFilteredExpansion extends FilteredExpansion {
  readonly filter: TreeFilter;
  readonly matches: TreeMatches | undefined;
  readonly filterChanges: number;
}

/** What the filter has found, as of one render. */
type TreeFilterResult = Pick<StoredFilteredExpansion, 'matches' | 'filterChanges'>;

const NO_KEYS: ReadonlySet<Key> = new Set();
const UNTOUCHED: FilteredExpansion = { closed: NO_KEYS, opened: NO_KEYS };

export function withKeys<Value>(set: ReadonlySet<Value>, keys: readonly Value[], included: boolean): Set<Value> {
  const next = new Set(set);
  for (const key of keys) {
    if (included) next.add(key);
    else next.delete(key);
  }
  return next;
}

/**
 * Tracks what the user opens and closes under a filter. This is discarded when the filter changes, and does not affect
 * the app's `expanded`.
 */
export function useFilteredExpansion(filter: TreeFilter): {
  readonly expansion: FilteredExpansion;
  /** Discards the state of a previous filter. Call it in every render. */
  forgetOutdated(found: TreeFilterResult): void;
  setOpen(keys: readonly Key[], open: boolean, found: TreeFilterResult): void;
} {
  const [stored, store] = useState<StoredFilteredExpansion>();
  const expansion = stored ?? UNTOUCHED;
  return {
    expansion,
    forgetOutdated({ matches, filterChanges }) {
      if (!stored || stored.filter === filter) return;
      if (!filter || stored.filterChanges !== filterChanges) return store(undefined);
      // An inline filter is a new function on every render, so it may have changed along with the items. If the matches
      // differ, closed branches are reopened so that no match stays hidden.
      if (stored.closed.size > 0 && !sameMatches(stored.matches, matches)) store({ ...stored, closed: NO_KEYS });
    },
    setOpen(keys, open, found) {
      const withoutMatches = keys.filter((key) => !found.matches?.ancestors.has(key));
      const closed = withKeys(expansion.closed, keys, !open);
      store({ ...found, filter, closed, opened: withKeys(expansion.opened, open ? withoutMatches : keys, open) });
    },
  };
}
