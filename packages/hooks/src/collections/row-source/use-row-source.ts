'use client';

import type { ColumnSort, Items, Key, LoadRows, RowQuery } from '@rolltop/core';
import { ownKey, RowView } from '@rolltop/core/internal/base';
import { type CachedRows, LoadedRows, RowCache } from '@rolltop/core/internal/collections';
import { useCallback, useMemo, useState } from 'react';
import { useKeyedItems } from '../../base/items/use-keyed-items.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { useMemoWithPrevious } from '../../base/state/use-memo-with-previous.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { flatRecords, type RecordLookup } from '../collection/records.js';

/** Where the rows of a List or Table come from: `items`, or a server through `load`. */
export interface RowSourceOptions<Item, ItemKey extends Key> {
  /** An array, or anything with `length` and `at(index)`. It is never changed; pass a new one to show changes. */
  items?: Items<Item>;
  /** Fetches the rows from a server, a window at a time, in place of `items`. A new function does not fetch again. */
  load?: LoadRows<Item>;
  /** Called when `load` fails. The user is offered a retry either way. */
  onLoadError?: (error: unknown) => void;
  /** An item's key, unique and stable. Strings and numbers are their own keys. */
  getKey?: (item: Item) => ItemKey;
}

/** The command of a List or Table that loads its rows from a server. */
export interface RowSourceApi {
  /**
   * Fetches the rows from `load` again. The rows in view stay until the new rows arrive, and then the promise resolves.
   */
  readonly reload: () => Promise<void>;
}

/** The app's loading callbacks, wrapped as stable functions. */
interface RowLoader<Item, ItemKey extends Key = Key> {
  readonly load: LoadRows<Item>;
  readonly keyOf: (item: Item) => ItemKey;
  readonly onError: (error: unknown) => void;
}

/** Rows on a server, as of one render. */
export interface RemoteRows<Item> extends CachedRows<Item> {
  readonly cache: RowCache<Item>;
  readonly query: RowQuery;
  readonly host: RowLoader<Item>;
}

interface RowSource<Item, ItemKey extends Key> {
  readonly view: RowView<Item, ItemKey>;
  readonly records: RecordLookup<Item>;
  readonly remote: RemoteRows<Item> | undefined;
  readonly api: RowSourceApi;
}

const NONE: readonly never[] = [];
const EVERYTHING: RowQuery = { filters: NONE, search: '' };

/** The app's `items`, or the rows that its `load` has fetched for this query and sort. */
export function useRowSource<Item, ItemKey extends Key>(
  options: RowSourceOptions<Item, ItemKey>,
  query: RowQuery = EVERYTHING,
  sort: readonly ColumnSort[] = NONE,
): RowSource<Item, ItemKey> {
  // Without getKey the items are their own keys, which ownKey checks.
  const { items, load, onLoadError, getKey = ownKey as (item: Item) => ItemKey } = options;
  if (items && load) throw new TypeError('Rolltop: give either items or load, and not both.');
  const local = useKeyedItems({ items: load ? NONE : items!, getKey });
  const [host] = useState<RowLoader<Item, ItemKey>>({
    load: useStableCallback<Parameters<LoadRows<Item>>, ReturnType<LoadRows<Item>>>((request) => load!(request)),
    keyOf: useStableCallback(getKey),
    onError: useStableCallback((error: unknown) => onLoadError?.(error)),
  });

  const queryKey = load ? JSON.stringify(query) : undefined;
  const sortKey = load ? JSON.stringify(sort) : undefined;
  const kept = useMemoWithPrevious<
    { queryKey: string; sortKey?: string; cache: RowCache<Item>; query: RowQuery } | undefined
  >((previous) => {
    if (queryKey === undefined) return undefined;
    if (previous?.queryKey === queryKey && previous.sortKey === sortKey) return previous;
    // A new sort has the same total, so the scrollbar need not jump. A total of 0 is not reused, since no window would
    // be requested.
    const total = (previous?.queryKey === queryKey && previous.cache.rows.peek().total) || undefined;
    return { queryKey, sortKey, query, cache: new RowCache(host, { ...query, sort }, total) };
  });
  const remote = useObserved(
    useCallback(() => kept && { ...kept.cache.rows.value, cache: kept.cache, query: kept.query, host }, [kept, host]),
  );
  const { keyOf } = host;
  const loaded = useMemo(() => remote && new RowView(new LoadedRows(remote, remote.query, keyOf)), [remote, keyOf]);
  const view = loaded ?? local;
  const records = useMemo(() => flatRecords(view.source, view !== loaded), [view, loaded]);
  return { view, records, remote, api: { reload: useStableCallback(async () => remote?.cache.reload()) } };
}
