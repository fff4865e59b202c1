'use client';

import type { Key } from '@rolltop/core';
import { isPlaceholder, type GridPosition } from '@rolltop/core/internal/base';
import { WINDOW_SIZE } from '@rolltop/core/internal/collections';
import { useEffect, useRef } from 'react';
import { announce } from '../../base/messages/announce.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { type InputBehaviour, isItemRow, isPress } from '../collection/collection-state.js';
import { collectionMessages } from '../collection/messages.js';
import type { Collection } from '../collection/use-collection.js';
import type { QuerySelectionState } from './use-query-selection.js';
import type { RemoteRows } from './use-row-source.js';

/** Fetching is delayed, because a dragged scrollbar passes many windows and only the last is worth fetching. */
const FETCH_DELAY_MS = 60;

/** Keeps the windows of the mounted rows loaded, and lets the user retry those that failed. */
export function useRemoteRows<Item, ItemKey extends Key>(
  remote: RemoteRows<Item> | undefined,
  { state, virtual }: Collection<Item, ItemKey>,
  { pendingWindows, rangeError }: QuerySelectionState<ItemKey>,
): InputBehaviour | undefined {
  const { view, viewport } = state;
  const cache = remote?.cache;
  const translate = useMessages(collectionMessages);
  const mounted = cache ? virtual.rows.map(({ index }) => Math.floor(view.sourceIndex(index) / WINDOW_SIZE)) : [];
  const wanted = [...new Set([...mounted, ...pendingWindows])].sort((a, b) => a - b).join();

  const shown = useRef(cache);
  useLayoutEffect(() => {
    if (cache && shown.current !== cache) viewport.reveal({ row: () => 0, align: 'start' });
    shown.current = cache;
  }, [cache, viewport]);
  useEffect(() => {
    if (!cache || !wanted) return;
    const timer = setTimeout(() => cache.request(wanted.split(',').map(Number)), FETCH_DELAY_MS);
    return () => clearTimeout(timer);
  }, [cache, wanted]);
  useEffect(() => () => cache?.request([]), [cache]);

  const failures = remote?.failed.size;
  useEffect(() => {
    if (failures && viewport.element) announce(viewport.element, translate('collection.failed'));
  }, [failures, viewport, translate]);
  const notify = useStableCallback(state.notify);
  useEffect(() => {
    if (rangeError) notify(rangeError.text);
  }, [rangeError, notify]);

  function retry({ row }: GridPosition): boolean {
    const item = isItemRow(state, row) && view.at(row);
    const failed = isPlaceholder(item) && item.failed;
    if (failed) cache!.retry();
    return failed;
  }
  return cache && { onKey: (event, from) => isPress(event) && retry(from), onClick: (_, place) => retry(place) };
}
