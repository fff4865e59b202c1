'use client';

import type { Key, KeySelection } from '@rolltop/core';
import { ownLabel } from '@rolltop/core/internal';
import { type HTMLAttributes, type ReactNode, useId } from 'react';
import { keyedContent } from '../collection/keyed-content.js';
import { useBuiltRows } from '../collection/use-built-rows.js';
import {
  type CollectionApi,
  type CollectionOptions,
  type BoxElementProps,
  type ItemEntry,
  useCollection,
} from '../collection/use-collection.js';
import { type OwnKey, useKeyedItems } from '../collection/use-keyed-items.js';
import { useMessages } from '../messages/use-messages.js';
import { useSelectionState } from '../selection/use-selection-state.js';
import { listMessages } from './messages.js';
import { useListTypeAhead } from './use-list-type-ahead.js';

/** What a custom renderer is told of its item. */
export interface ListItemState<Item, ItemKey extends Key = Key> extends ItemEntry<Item, ItemKey> {
  readonly selected: boolean;
  readonly disabled: boolean;
}

export interface ListOptions<Item, ItemKey extends Key> extends CollectionOptions<Item, ItemKey> {
  /** An item's text, which shows and which typing searches. Strings and numbers are their own. */
  getLabel?: (item: Item) => string;
  /** Draws an item in place of its label. It may read signals; hooks belong in a component that it returns. */
  renderItem?: (state: ListItemState<Item, ItemKey>) => ReactNode;
  /** Makes a click toggle an item, and lets arrows and typing move without selecting. @defaultValue false */
  toggles?: boolean;
  /** Lets the elements from `renderItem` pass from item to item. Faster, for content with no state. @defaultValue false */
  reuse?: boolean;
}

/** A mounted item. It is the same object for as long as nothing in it changes, so `memo` can skip it. */
export interface ListRow<Item, ItemKey extends Key = Key> extends ListItemState<Item, ItemKey> {
  /** The React key for the row's element. */
  readonly slot: number;
  readonly props: HTMLAttributes<HTMLElement>;
  /** Gives the content. Pass it to `useObserved` to follow the signals that it reads. */
  readonly render: () => ReactNode;
}

export interface ListResult<Item, ItemKey extends Key> extends CollectionApi<Item, ItemKey> {
  /** For the listbox, which scrolls. Give it a height and a label. */
  readonly listProps: BoxElementProps;
  /** For its child that holds the rows. */
  readonly contentProps: BoxElementProps;
  readonly rows: readonly ListRow<Item, ItemKey>[];
  /** Set while there are no items: props for an element after the content, and the default text for it. */
  readonly empty: { readonly props: HTMLAttributes<HTMLElement>; readonly text: string } | undefined;
  readonly selection: KeySelection<ItemKey>;
}

/** A listbox over any number of items, with selection, type-ahead and an action. */
export function useList<Item, ItemKey extends Key = OwnKey<Item>>(
  options: ListOptions<Item, ItemKey>,
): ListResult<Item, ItemKey> {
  const { getLabel = ownLabel, renderItem, reuse, isDisabled } = options;
  const view = useKeyedItems(options);
  const selectionState = useSelectionState(view, options);
  const { selection, mode } = selectionState;
  const type = useListTypeAhead(view, getLabel);
  const { virtual, cursor, rootProps, api } = useCollection(options, {
    view,
    selection: selectionState,
    type,
    checkboxes: options.toggles,
  });

  const inputs = virtual.rows.map((row) => ({
    row,
    selected: mode === 'none' ? undefined : selection.hasRow(view.source, row.index),
    disabled: isDisabled?.(row.item) ?? false,
    focused: row.index === cursor?.row,
    draw: renderItem ?? getLabel,
    reuse,
  }));
  const rows = useBuiltRows(
    inputs,
    ({ row: { slot, item, key, index, props }, selected, disabled, focused }): ListRow<Item, ItemKey> => {
      const state = { item, key, index, selected: selected ?? false, disabled };
      return {
        ...state,
        slot,
        render: () => (!renderItem ? getLabel(item) : reuse ? renderItem(state) : keyedContent(renderItem(state), key)),
        props: {
          ...props,
          role: 'option',
          tabIndex: focused ? 0 : -1,
          'aria-selected': selected,
          'aria-disabled': disabled || undefined,
          'aria-posinset': index + 1,
          'aria-setsize': view.length,
        },
      };
    },
  );

  const translate = useMessages(listMessages);
  const emptyId = useId();
  // A listbox can hold only options, so the empty text reaches assistive technology as its description.
  const empty =
    view.length === 0 ? { props: { id: emptyId, 'aria-hidden': true }, text: translate('list.empty') } : undefined;
  return {
    ...api,
    listProps: {
      ...rootProps,
      role: 'listbox',
      'aria-readonly': selectionState.readOnly || undefined,
      'aria-describedby': empty && emptyId,
    },
    contentProps: { ...virtual.contentProps, role: 'presentation' },
    rows,
    empty,
    selection,
  };
}
