'use client';

import type { ColumnSizing, Key } from '@rolltop/core';
import { isPlaceholder, type RowView } from '@rolltop/core/internal/base';
import { selectedRowsIn } from '@rolltop/core/internal/collections';
import type { PinnedCounts } from '../../base/scrolling/scroll-axis.js';
import type { RowQueryKeys } from '../../base/scrolling/use-scroll-anchor.js';
import type { ScrollCommands } from '../../base/scrolling/use-scroll-to.js';
import {
  type ScrollingOptions,
  useVirtualRows,
  type VirtualListResult,
} from '../../base/scrolling/use-virtual-rows.js';
import type { ChangeDetails } from '../../base/state/use-controllable.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { SelectionState, SelectionStateOptions } from '../selection/use-selection-state.js';
import { type CollectionState, itemIn } from './collection-state.js';
import { HEADER_ROW, placeOf } from './places.js';
import { useCursor } from './use-cursor.js';
import { useNotice } from './use-notice.js';
import { useWhenShown } from './use-when-shown.js';

/** An item with its key and the index at which it shows. */
export interface ItemEntry<Item, ItemKey extends Key = Key> {
  readonly item: Item;
  readonly key: ItemKey;
  readonly index: number;
}

/** The commands that List, Table and Tree all have. */
export interface CollectionApi<Item, ItemKey extends Key = Key> extends ScrollCommands<ItemKey> {
  /** The item whose row holds `element`, such as an event's target. */
  readonly itemOf: (element: Element) => ItemEntry<Item, ItemKey> | undefined;
  /** The selected rows that show, in their order. It costs a pass over the rows. */
  readonly selectedRows: () => ItemEntry<Item, ItemKey>[];
}

/** The selection, scrolling and action options that List, Table and Tree all take. */
export interface CollectionOptions<Item, ItemKey extends Key>
  extends SelectionStateOptions<Item, ItemKey>, ScrollingOptions<Item> {
  /** Called on Enter or a double click. */
  onAction?: (item: Item, details: ChangeDetails<'keyboard' | 'pointer'> & { readonly key: ItemKey }) => void;
}

/** What List, Table and Tree each pass to `useCollection`, besides the app's options. */
export interface CollectionParts<Item, ItemKey extends Key> {
  readonly view: RowView<Item, ItemKey>;
  readonly selection: SelectionState<ItemKey>;
  readonly busy?: boolean;
  readonly listing?: RowQueryKeys;
  /** Whether rows in view have yet to arrive from a server. */
  readonly loading?: boolean;
  readonly columns?: readonly (ColumnSizing & { readonly id: string })[];
  readonly pinned?: PinnedCounts;
  readonly hasHeader?: boolean;
  readonly footerRows?: number;
  readonly checkboxes?: boolean;
}

export interface Collection<Item, ItemKey extends Key> {
  readonly state: CollectionState<Item, ItemKey>;
  readonly virtual: VirtualListResult<Item, ItemKey>;
  /** A new object after each move of the cursor. */
  readonly move: object | undefined;
  readonly fontSize: number;
  readonly notice: string | undefined;
  readonly loading: boolean | undefined;
  readonly api: CollectionApi<Item, ItemKey>;
}

/** Provides the scrolling and the cursor that every collection has. Other features build on its `state`. */
export function useCollection<Item, ItemKey extends Key>(
  options: CollectionOptions<Item, ItemKey>,
  parts: CollectionParts<Item, ItemKey>,
): Collection<Item, ItemKey> {
  const { view, selection, columns, pinned, busy = false, hasHeader = false, footerRows = 0 } = parts;
  const { onAction, isDisabled, rowHeight, estimatedRowHeight = 30 } = options;
  const layout = { columnCount: columns?.length ?? 0, hasHeader, footerRows, checkboxes: parts.checkboxes ?? false };
  const { cursor, cursorKey, setCursor, move } = useCursor(view, columns ?? [], layout);
  const keepMounted = cursor && { keepRows: [cursor.row], keepColumns: [cursor.column] };
  const heights = typeof rowHeight === 'function' && {
    rowHeight: (item: Item, index: number) => (isPlaceholder(item) ? estimatedRowHeight : rowHeight(item, index)),
  };
  const [virtual, viewport, { columnSizes, fontSize }] = useVirtualRows(
    view,
    { ...options, columns, ...keepMounted, ...heights },
    { busy, pinned, listing: parts.listing, columnIdOf: (index) => columns![index]!.id },
  );
  const whenShown = useWhenShown(view, busy, move);
  const [notice, notify] = useNotice(viewport);

  function runAction(row: number, reason: 'keyboard' | 'pointer'): boolean {
    const item = itemIn(parts, row);
    if (!onAction || item === undefined) return false;
    if (!isDisabled?.(item)) onAction(item, { reason, key: view.source.keyOf(item) });
    return true;
  }

  const itemOf = useStableCallback((element: Element) => {
    const index = placeOf(viewport, element, false)?.row ?? HEADER_ROW;
    const item = itemIn(parts, index);
    return item === undefined ? undefined : { item, key: view.keyAt(index), index };
  });
  const selectedRows = useStableCallback(() =>
    selectedRowsIn(view, selection.selection).map((index) => ({ item: view.at(index), key: view.keyAt(index), index })),
  );
  return {
    state: {
      ...selection,
      ...layout,
      view,
      viewport,
      busy,
      columnSizes,
      cursor,
      cursorKey,
      setCursor,
      runAction,
      whenShown,
      notify,
    },
    virtual,
    move,
    fontSize,
    notice,
    loading: parts.loading,
    api: {
      scrollTo: virtual.scrollTo,
      scrollToKey: virtual.scrollToKey,
      scrollToIndex: virtual.scrollToIndex,
      itemOf,
      selectedRows,
    },
  };
}
