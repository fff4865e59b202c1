'use client';

import type { Key } from '@rolltop/core';
import type { Ref } from 'react';
import type { OwnKey } from '../../base/items/use-keyed-items.js';
import { useApi } from '../collection/use-api.js';
import { type BoxElementProps, useCollectionRoot } from '../collection/use-collection-root.js';
import { type CollectionApi, useCollection } from '../collection/use-collection.js';
import { type EditingApi, hasAddRow } from '../editing/editing-options.js';
import { useQuerySelection } from '../row-source/use-query-selection.js';
import { useRemoteRows } from '../row-source/use-remote-rows.js';
import { type RowSourceApi, type RowSourceOptions, useRowSource } from '../row-source/use-row-source.js';
import {
  type CollectionItemOptions,
  type ItemsResult,
  type ListItemState,
  type ListRow,
  useItems,
} from './use-items.js';

/** The commands of a List. */
export interface ListApi<Item, ItemKey extends Key = Key>
  extends CollectionApi<Item, ItemKey>, EditingApi<ItemKey>, RowSourceApi {}

export interface ListOptions<Item, ItemKey extends Key>
  extends RowSourceOptions<Item, ItemKey>, CollectionItemOptions<Item, ItemKey, ListItemState<Item, ItemKey>> {
  /** Makes a click toggle an item, and lets arrows and typing move without selecting. @defaultValue false */
  toggles?: boolean;
  /** Receives the commands. */
  apiRef?: Ref<ListApi<Item, ItemKey>>;
}

export interface ListResult<Item, ItemKey extends Key> extends ListApi<Item, ItemKey>, ItemsResult<ItemKey> {
  /** For the listbox, which scrolls. Give it a height and a label. */
  readonly listProps: BoxElementProps;
  readonly rows: readonly ListRow<Item, ItemKey>[];
}

/** A listbox over any number of items, with selection, type-ahead, an action and editing. */
export function useList<Item, ItemKey extends Key = OwnKey<Item>>(
  options: ListOptions<Item, ItemKey>,
): ListResult<Item, ItemKey> {
  const { view, records, remote, api } = useRowSource(options);
  const selection = useQuerySelection(view, options, remote);
  const footerRows = Number(hasAddRow(options));
  const collection = useCollection(options, {
    view,
    selection,
    footerRows,
    loading: remote?.loading,
    checkboxes: options.toggles,
  });
  const size = remote ? (remote.total ?? -1) : view.length;
  const items = useItems<Item, ItemKey>(collection, options, {
    role: 'option',
    typeToEdit: true,
    records,
    describe: (row) => ({ props: { 'aria-posinset': row + 1, 'aria-setsize': size } }),
  });
  const rootProps = useCollectionRoot(collection, [useRemoteRows(remote, collection, selection), ...items.behaviours]);
  return {
    ...useApi(options.apiRef, { ...collection.api, ...items.api, ...api }),
    ...items.result,
    rows: items.rows,
    listProps: {
      ...rootProps,
      role: 'listbox',
      'aria-readonly': selection.readOnly || undefined,
      'aria-describedby': items.result.empty?.props.id,
    },
  };
}
