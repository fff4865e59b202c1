'use client';

import type { Key, KeySelection } from '@rolltop/core';
import type { KeyedItems } from '@rolltop/core/internal/base';
import { LoadedRows, QuerySelection } from '@rolltop/core/internal/collections';
import { useEffect, useState } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { Remote } from './use-row-source.js';

/**
 * Learns from the server which rows a selection's queries hold, and hands `onRecount` a selection whose size has become
 * better known. It returns a number that grows when more is known.
 */
export function useSelectionKnowledge<Item, ItemKey extends Key>(
  selection: KeySelection<ItemKey>,
  source: KeyedItems<Item, ItemKey>,
  remote: Remote<Item> | undefined,
  onRecount: (selection: QuerySelection<ItemKey>) => void,
): number {
  const [revision, setRevision] = useState(0);
  const queries: QuerySelection<ItemKey> | undefined =
    remote && selection instanceof QuerySelection ? selection : undefined;
  const total = remote?.total ?? Infinity;

  const recount = useStableCallback(onRecount);
  useLayoutEffect(() => {
    if (!queries || !(source instanceof LoadedRows)) return;
    queries.seeAll(source, total);
    const recounted = queries.recounted();
    if (recounted !== queries) recount(recounted);
  }, [queries, source, total, revision, recount]);

  // One query at a time. Where its listing fails or stops at the limit, its rows stay in doubt.
  const [asked, setAsked] = useState<readonly object[]>([]);
  const wanted = queries?.extents.find(
    (extent) =>
      extent.isListable &&
      !asked.includes(extent) &&
      (queries.approximate || extent.includes(remote!.query) === undefined),
  );
  const host = remote?.host;
  useEffect(() => {
    if (!wanted || !host) return;
    const controller = new AbortController();
    void wanted
      .list(host.load, host.keyOf, controller.signal)
      .catch((error: unknown) => controller.signal.aborted || host.onError(error))
      .finally(() => {
        if (!controller.signal.aborted) setAsked((earlier) => [...earlier.slice(-20), wanted]);
        setRevision((count) => count + 1);
      });
    return () => controller.abort();
  }, [wanted, host]);
  return revision;
}
