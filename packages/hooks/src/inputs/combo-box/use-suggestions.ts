'use client';

import type { Key } from '@rolltop/core';
import type { KeyedItems } from '@rolltop/core/internal/base';
import { useKeyedItems } from '../../base/items/use-keyed-items.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { choosingMessages } from '../choice/messages.js';
import type { ComboBoxOptions } from './combo-box-options.js';
import { comboBoxMessages } from './messages.js';
import { useLoadedItems } from './use-loaded-items.js';
import { type Matches, useMatches } from './use-matches.js';

export type ComboBoxStatus = 'ready' | 'loading' | 'empty' | 'failed';

export interface Suggestions<Item, ItemKey extends Key> extends Matches<Item, ItemKey> {
  /** The app's own items, which are those of the view unless it is loaded. */
  readonly given: KeyedItems<Item, ItemKey>;
  /** Whether the rows that show were loaded for an earlier text. */
  readonly stale: boolean;
  /** Whether items are on their way, from `loadItems` or from the app. */
  readonly awaited: boolean;
  readonly status: ComboBoxStatus;
  readonly statusText: string;
  readonly retry: (() => void) | undefined;
}

const NONE: readonly never[] = [];

/** The items to offer for a text, whether given or loaded, and what to say of them. */
export function useSuggestions<Item, ItemKey extends Key, Editable extends boolean>(
  options: ComboBoxOptions<Item, ItemKey, Editable>,
  text: string,
  wanted: boolean,
  labelOf: (item: Item) => string,
): Suggestions<Item, ItemKey> {
  const { items = NONE, getKey, loadItems, loadDelay = 200, filter = loadItems ? false : undefined } = options;
  const loaded = useLoadedItems(loadItems, text, wanted, loadDelay, options.onLoadError);
  const given = useKeyedItems({ items, getKey });
  const fetched = useKeyedItems({ items: loaded.items ?? NONE, getKey });
  const matches = useMatches(loadItems ? fetched : given, text, labelOf, filter);
  const translate = useMessages(comboBoxMessages);
  const translateShared = useMessages(choosingMessages);

  const count = matches.view.length;
  const loading = options.loading || loaded.loading || (matches.busy && count === 0);
  const status = loading ? 'loading' : options.failed || loaded.failed ? 'failed' : count === 0 ? 'empty' : 'ready';
  const emptyText = (): string => (text ? translate('comboBox.noMatches') : translateShared('choosing.empty'));
  return {
    ...matches,
    given: given.source,
    stale: loaded.loading || (options.loading === true && filter === false),
    awaited: loaded.loading || options.loading === true,
    status,
    statusText:
      status === 'empty' ? emptyText() : translate(`comboBox.${status === 'ready' ? 'count' : status}`, { count }),
    retry: status !== 'failed' ? undefined : loaded.failed ? loaded.retry : options.onRetry,
  };
}
