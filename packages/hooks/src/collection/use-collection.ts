'use client';

import type { ColumnSizing, Key } from '@rolltop/core';
import type { Place, RowView } from '@rolltop/core/internal';
import { type HTMLAttributes, type KeyboardEvent, type Ref, useImperativeHandle, useMemo } from 'react';
import type { ScrollTo } from '../scrolling/use-scroll-to.js';
import {
  type BoxProps,
  type ScrollingOptions,
  useVirtualRows,
  type VirtualListResult,
} from '../scrolling/use-virtual-rows.js';
import type { SelectionState, SelectionStateOptions } from '../selection/use-selection-state.js';
import type { ChangeDetails } from '../state/use-controllable.js';
import { useCommand } from '../state/use-latest.js';
import { handleKeyDown } from './collection-keys.js';
import type { CollectionState } from './collection-state.js';
import { HEADER_ROW, placeOf } from './places.js';
import { useCollectionPointer } from './use-collection-pointer.js';
import { useCursor } from './use-cursor.js';
import type { ItemsOptions } from './use-keyed-items.js';
import { useCollectionFocus } from './use-collection-focus.js';

/** An item with its key and the index at which it shows. */
export interface ItemEntry<Item, ItemKey extends Key = Key> {
  readonly item: Item;
  readonly key: ItemKey;
  readonly index: number;
}

/** The commands of a List or Table. */
export interface CollectionApi<Item, ItemKey extends Key = Key> {
  /** Brings a row into view, by key or index. */
  readonly scrollTo: ScrollTo<ItemKey>;
  /** The item whose row holds `element`, such as an event's target. */
  readonly itemOf: (element: Element) => ItemEntry<Item, ItemKey> | undefined;
}

export interface CollectionOptions<Item, ItemKey extends Key>
  extends ItemsOptions<Item, ItemKey>, SelectionStateOptions<Item, ItemKey>, ScrollingOptions<Item> {
  /** Called on Enter or a double click. */
  onAction?: (item: Item, details: ChangeDetails<'keyboard' | 'pointer'> & { readonly key: ItemKey }) => void;
  /** Receives the commands `scrollTo` and `itemOf`. */
  apiRef?: Ref<CollectionApi<Item, ItemKey>>;
}

/** Props for an element that the layout depends on. */
export type BoxElementProps = BoxProps & HTMLAttributes<HTMLElement>;

/** What a table adds to a list, or a list to a table. */
export interface CollectionParts<Item, ItemKey extends Key> {
  readonly view: RowView<Item, ItemKey>;
  readonly selection: SelectionState<ItemKey>;
  readonly busy?: boolean;
  readonly columns?: readonly ColumnSizing[];
  readonly checkboxes?: boolean;
  readonly pressHeader?: CollectionState<Item, ItemKey>['pressHeader'];
  readonly type?: (state: CollectionState<Item, ItemKey>, event: KeyboardEvent, from: Place) => boolean;
}

export interface Collection<Item, ItemKey extends Key> {
  readonly virtual: VirtualListResult<Item, ItemKey>;
  readonly cursor: Place | undefined;
  readonly rootProps: BoxElementProps;
  readonly api: CollectionApi<Item, ItemKey>;
}

/** Scrolling, focus, keys and pointer, as every collection has them. */
export function useCollection<Item, ItemKey extends Key>(
  options: CollectionOptions<Item, ItemKey>,
  parts: CollectionParts<Item, ItemKey>,
): Collection<Item, ItemKey> {
  const { view, selection, busy, columns, checkboxes = false, pressHeader = () => undefined, type } = parts;
  const { onAction, isDisabled } = options;
  const columnCount = columns?.length ?? 0;
  const [cursor, setCursor] = useCursor(view, columnCount);
  const kept = cursor && { keepRows: [cursor.row], keepColumns: [cursor.column] };
  const [virtual, viewport] = useVirtualRows(view, { ...options, columns, ...kept }, { busy });
  const { scrollTo } = virtual;

  function act(row: number, reason: 'keyboard' | 'pointer'): boolean {
    if (!onAction) return false;
    const item = view.at(row);
    if (!isDisabled?.(item)) onAction(item, { reason, key: view.source.keyOf(item) });
    return true;
  }
  const state = {
    ...selection,
    view,
    viewport,

    columnCount,
    checkboxes,
    cursor,
    setCursor,
    act,
    pressHeader,
  };

  const itemOf = useCommand((element: Element) => {
    const index = placeOf(viewport, element, false)?.row ?? HEADER_ROW;
    return index === HEADER_ROW ? undefined : { item: view.at(index), key: view.keyAt(index), index };
  });
  const api = useMemo(() => ({ scrollTo, itemOf }), [scrollTo, itemOf]);
  useImperativeHandle(options.apiRef, () => api, [api]);

  const rootProps: BoxElementProps = {
    ...virtual.viewportProps,
    ...useCollectionFocus(state),
    ...useCollectionPointer(state),
    onKeyDown: (event) => handleKeyDown(state, event, type && ((key, from) => type(state, key, from))),
    // The root is the tab stop until focus first enters, so that it can land on whatever is in view by then.
    tabIndex: cursor ? -1 : 0,
    'aria-multiselectable': selection.mode === 'multiple' || undefined,
    'aria-busy': busy || undefined,
  };
  return { virtual, cursor, rootProps, api };
}
