'use client';

import type { ColumnSort, Items, Key, LoadRows, RowQuery } from '@rolltop/core';
import { ownKey, RowView } from '@rolltop/core/internal/base';
import { type CachedRows, LoadedRows, RowCache } from '@rolltop/core/internal/collections';
import { useCallback, useMemo, useState } from 'react';
import { useKeyedItems } from '../../base/items/use-keyed-items.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { useMemoWithPrevious } from '../../base/state/use-memo-with-previous.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { flatRecords, type Records } from '../collection/records.js';

export interface RowSourceOptions<Item, ItemKey extends Key> {
  /** An array, or anything with `length` and `at(index)`. It is never changed; pass a new one to show changes. */
  items?: Items<Item>;
  /** Fetches the rows from a server, a window at a time, in place of `items`. A new function does not fetch again. */
  load?: LoadRows<Item>;
  /** Called when `load` fails. The user is offered a retry either way. */
  onLoadError?: (error: unknown) => void;
  /** An item's key, unique and lasting. Strings and numbers are their own. */
  getKey?: (item: Item) => ItemKey;
}

/** The command of whatever can load its rows. */
export interface RowSourceApi {
  /** Fetches the rows from `load` afresh. Those in view stay until their successors arrive, and then it resolves. */
  readonly reload: () => Promise<void>;
}

/** The app's side of loading, as functions that never change. */
interface Host<Item, ItemKey extends Key = Key> {
  readonly load: LoadRows<Item>;
  readonly keyOf: (item: Item) => ItemKey;
  readonly onError: (error: unknown) => void;
}

/** Rows on a server, as of one render. */
export interface Remote<Item> extends CachedRows<Item> {
  readonly cache: RowCache<Item>;
  readonly query: RowQuery;
  readonly host: Host<Item>;
}

interface RowSource<Item, ItemKey extends Key> {
  readonly view: RowView<Item, ItemKey>;
  readonly records: Records<Item>;
  readonly remote: Remote<Item> | undefined;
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
  const [host] = useState<Host<Item, ItemKey>>({
    load: useStableCallback<Parameters<LoadRows<Item>>, ReturnType<LoadRows<Item>>>((request) => load!(request)),
    keyOf: useStableCallback(getKey),
    onError: useStableCallback((error: unknown) => onLoadError?.(error)),
  });

  const [matching, order] = load ? [JSON.stringify(query), JSON.stringify(sort)] : [];
  const kept = useMemoWithPrevious<
    { matching: string; order?: string; cache: RowCache<Item>; query: RowQuery } | undefined
  >((previous) => {
    if (matching === undefined) return undefined;
    if (previous?.matching === matching && previous.order === order) return previous;
    // Another order has as many rows, so the scrollbar need not jump. With none, nothing would ask for a window.
    const total = (previous?.matching === matching && previous.cache.rows.peek().total) || undefined;
    return { matching, order, query, cache: new RowCache(host, { ...query, sort }, total) };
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
