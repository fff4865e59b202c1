'use client';

import type { Key, RowQuery } from '@rolltop/core';
import { isPlaceholder, type RowView } from '@rolltop/core/internal/base';
import {
  LoadedRows,
  queryCoverage,
  type QueryRows,
  QuerySelection,
  type QueryTest,
  WINDOW_SIZE,
  withQuery,
} from '@rolltop/core/internal/collections';
import { useState } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { collectionMessages } from '../collection/messages.js';
import {
  type SelectionState,
  type SelectionStateOptions,
  useSelectionState,
} from '../selection/use-selection-state.js';
import { useListedItems } from './use-listed-items.js';
import type { RemoteRows } from './use-row-source.js';
import { useSelectionRecount } from './use-selection-recount.js';

/** The most rows in one range. A range is selected by key, so all its rows have to be fetched first. */
const MAX_RANGE = 2000;

type Coverage = ReturnType<typeof queryCoverage>;

export interface QuerySelectionState<ItemKey extends Key> extends SelectionState<ItemKey> {
  /** The windows that a range of rows is waiting for. */
  readonly pendingWindows: readonly number[];
  readonly rangeError: { readonly text: string } | undefined;
  /** For a server's rows, returns whether none, some or all of the current query's rows are selected, loaded or not. */
  readonly coverage: (() => Coverage) | undefined;
  /** Whether only the server can tell if a row is selected. */
  readonly isStateUnknown: (key: ItemKey) => boolean;
  /** Increases whenever a reply from the server adds to what is known about the selection. */
  readonly revision: number;
}

interface PendingRowRange {
  readonly cache: object;
  readonly windows: readonly number[];
  readonly row: number;
  readonly from: number | undefined;
}

/**
 * A collection's selection. For a server's rows, "select all" selects the query, and a range fetches its rows first.
 */
export function useQuerySelection<Item, ItemKey extends Key>(
  view: RowView<Item, ItemKey>,
  options: SelectionStateOptions<Item, ItemKey>,
  remote: RemoteRows<Item> | undefined,
  testOf: (query: RowQuery) => QueryTest<Item> = () => () => true,
): QuerySelectionState<ItemKey> {
  const isDisabled = remote
    ? (item: Item) => isPlaceholder(item) || Boolean(options.isDisabled?.(item))
    : options.isDisabled;
  const state = useSelectionState(view, { ...options, isDisabled });
  const { selection, commands, mode, readOnly, write } = state;
  const translate = useMessages(collectionMessages);
  const [anchor, setAnchor] = useState<{ cache: object; row: number }>();
  const [requestedRange, setRange] = useState<PendingRowRange>();
  const [rangeError, setRangeError] = useState<{ text: string }>();
  const range = requestedRange?.cache === remote?.cache ? requestedRange : undefined;

  const settleRange = useStableCallback(() => {
    if (!remote || !range) return;
    const isSettled = (window: number): boolean =>
      remote.windows.has(window) || window * WINDOW_SIZE >= (remote.total ?? Infinity);
    if (range.windows.some((window) => remote.failed.has(window))) {
      setRangeError({ text: translate('collection.rangeFailed') });
    } else if (!range.windows.every(isSettled)) return;
    else if (range.row < view.length) commands.extendTo(view.keyAt(range.row), range.row, range.from);
    setRange(undefined);
  });
  useLayoutEffect(settleRange, [range, remote, settleRange]);

  const { source } = view;
  const listedItems = useListedItems(selection, source);
  const revision = useSelectionRecount(selection, source, remote, (recounted) => write(recounted, 'all'));
  const isStateUnknown = (key: ItemKey): boolean =>
    selection instanceof QuerySelection && selection.stateOf(key) === undefined;
  const common = { ...state, pendingWindows: range?.windows ?? [], rangeError, isStateUnknown, revision };
  if (!remote || !(source instanceof LoadedRows)) return { ...common, coverage: undefined };
  const { cache, query, failed, total = Infinity } = remote;
  const known = (): QueryRows<Item, ItemKey> => ({ rows: source, total, test: testOf(query), listedItems });
  const coverage = (): Coverage => queryCoverage(selection, known());
  if (mode !== 'multiple' || readOnly) return { ...common, coverage };

  function selectAll(): void {
    if (total > 0 && coverage() !== 'all') write(withQuery(selection, known(), true), 'all');
  }

  function withAnchor(command: (key: ItemKey, near?: number) => void): typeof command {
    return (key, near) => {
      setRange(undefined);
      setAnchor(near === undefined ? undefined : { cache, row: near });
      command(key, near);
    };
  }

  function extendTo(_: ItemKey, row = 0, from?: number): void {
    const start = (anchor?.cache === cache ? anchor.row : from) ?? row;
    if (Math.abs(row - start) >= MAX_RANGE) {
      return setRangeError({ text: translate('collection.rangeTooLarge', { limit: MAX_RANGE }) });
    }
    const startWindow = Math.floor(view.sourceIndex(start) / WINDOW_SIZE);
    const endWindow = Math.floor(view.sourceIndex(row) / WINDOW_SIZE);
    const first = Math.min(startWindow, endWindow);
    const last = Math.max(startWindow, endWindow);
    const windows = Array.from({ length: last - first + 1 }, (_, at) => first + at);
    if (windows.some((window) => failed.has(window))) cache.retry();
    setAnchor({ cache, row: start });
    setRange({ cache, row, from: start, windows });
  }

  return {
    ...common,
    coverage,
    commands: {
      ...commands,
      selectAll,
      extendTo,
      select: withAnchor(commands.select),
      toggle: withAnchor(commands.toggle),
      toggleAll() {
        if (coverage() === 'all') write(withQuery(selection, known(), false), 'clear');
        else selectAll();
      },
      clearAnchor() {
        setAnchor(undefined);
        commands.clearAnchor();
      },
    },
  };
}
