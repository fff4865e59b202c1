'use client';

import type { Key } from '@rolltop/core';
import type { KeyedItems } from '@rolltop/core/internal/base';
import { useKeyedItems } from '../../base/items/use-keyed-items.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { choiceMessages } from '../choice/messages.js';
import type { ComboBoxOptions } from './combo-box-options.js';
import { comboBoxMessages } from './messages.js';
import { useLoadedItems } from './use-loaded-items.js';
import { type ComboBoxMatches, useMatches } from './use-matches.js';

/** The state of a ComboBox's list. */
export type ComboBoxStatus = 'ready' | 'loading' | 'empty' | 'failed';

export interface Suggestions<Item, ItemKey extends Key> extends ComboBoxMatches<Item, ItemKey> {
  /** The `items` prop. The view shows these unless `loadItems` is set. */
  readonly given: KeyedItems<Item, ItemKey>;
  /** Whether the rows that show were loaded for an earlier text. */
  readonly stale: boolean;
  /** Whether items are loading, through `loadItems` or in the app. */
  readonly loadingItems: boolean;
  readonly status: ComboBoxStatus;
  readonly statusText: string;
  readonly retry: (() => void) | undefined;
}

const NONE: readonly never[] = [];
const STATUS_KEYS = { ready: 'comboBox.count', loading: 'comboBox.loading', failed: 'comboBox.failed' } as const;

/** The items to suggest for a text, from `items` or `loadItems`, and the list's status. */
export function useSuggestions<Item, ItemKey extends Key, Editable extends boolean>(
  options: ComboBoxOptions<Item, ItemKey, Editable>,
  text: string,
  enabled: boolean,
  labelOf: (item: Item) => string,
): Suggestions<Item, ItemKey> {
  const { items = NONE, getKey, loadItems, loadDelay = 200, filter = loadItems ? false : undefined } = options;
  const loaded = useLoadedItems(loadItems, text, enabled, loadDelay, options.onLoadError);
  const given = useKeyedItems({ items, getKey });
  const fetched = useKeyedItems({ items: loaded.items ?? NONE, getKey });
  const matches = useMatches(loadItems ? fetched : given, text, labelOf, filter);
  const translate = useMessages(comboBoxMessages);
  const translateShared = useMessages(choiceMessages);

  const count = matches.view.length;
  const loading = options.loading || loaded.loading || (matches.busy && count === 0);
  let status: ComboBoxStatus = 'ready';
  if (loading) status = 'loading';
  else if (options.failed || loaded.failed) status = 'failed';
  else if (count === 0) status = 'empty';
  const retry = loaded.failed ? loaded.retry : options.onRetry;
  const emptyText = (): string => (text ? translate('comboBox.noMatches') : translateShared('choosing.empty'));
  return {
    ...matches,
    given: given.source,
    stale: loaded.loading || (options.loading === true && filter === false),
    loadingItems: loaded.loading || options.loading === true,
    status,
    statusText: status === 'empty' ? emptyText() : translate(STATUS_KEYS[status], { count }),
    retry: status === 'failed' ? retry : undefined,
  };
}
