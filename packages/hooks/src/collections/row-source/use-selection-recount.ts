'use client';

import type { Key, KeySelection } from '@rolltop/core';
import type { KeyedItems } from '@rolltop/core/internal/base';
import { LoadedRows, QuerySelection } from '@rolltop/core/internal/collections';
import { useEffect, useState } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { RemoteRows } from './use-row-source.js';

/**
 * Asks the server which rows match a selection's queries, and calls `onRecount` with a selection whose size is more
 * exact. Returns a number that grows whenever more is known.
 */
export function useSelectionRecount<Item, ItemKey extends Key>(
  selection: KeySelection<ItemKey>,
  source: KeyedItems<Item, ItemKey>,
  remote: RemoteRows<Item> | undefined,
  onRecount: (selection: QuerySelection<ItemKey>) => void,
): number {
  const [revision, setRevision] = useState(0);
  const queries: QuerySelection<ItemKey> | undefined =
    remote && selection instanceof QuerySelection ? selection : undefined;
  const total = remote?.total ?? Infinity;

  const recount = useStableCallback(onRecount);
  useLayoutEffect(() => {
    if (!queries || !(source instanceof LoadedRows)) return;
    queries.recordRows(source, total);
    const recounted = queries.recounted();
    if (recounted !== queries) recount(recounted);
  }, [queries, source, total, revision, recount]);

  // Keys are fetched for one query at a time. If that fails or hits the limit, the state of its rows stays unknown.
  const [fetched, setFetched] = useState<readonly object[]>([]);
  const wanted = queries?.extents.find(
    (extent) =>
      extent.canFetchKeys &&
      !fetched.includes(extent) &&
      (queries.approximate || extent.includes(remote!.query) === undefined),
  );
  const host = remote?.host;
  useEffect(() => {
    if (!wanted || !host) return;
    const controller = new AbortController();
    void wanted
      .fetchKeys(host.load, host.keyOf, controller.signal)
      .catch((error: unknown) => {
        if (!controller.signal.aborted) host.onError(error);
      })
      .finally(() => {
        if (!controller.signal.aborted) setFetched((earlier) => [...earlier.slice(-20), wanted]);
        setRevision((count) => count + 1);
      });
    return () => controller.abort();
  }, [wanted, host]);
  return revision;
}
