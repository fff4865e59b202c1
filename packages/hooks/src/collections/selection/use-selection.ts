'use client';

import type { Items, Key, KeySelection, SelectionCommands } from '@rolltop/core';
import { useMemo, useState } from 'react';
import { type OwnKey, useKeyedItems } from '../../base/items/use-keyed-items.js';
import { type SelectionStateOptions, useSelectionState } from './use-selection-state.js';

export interface SelectionOptions<Item, ItemKey extends Key> extends SelectionStateOptions<Item, ItemKey> {
  /** The items in the order shown. Ranges, `selectAll` and `isDisabled` need them. */
  items?: Items<Item>;
  /** Returns an item's key. Strings and numbers are their own keys. */
  getKey?: (item: Item) => ItemKey;
}

export interface SelectionResult<ItemKey extends Key> extends SelectionCommands<ItemKey> {
  readonly selection: KeySelection<ItemKey>;
  /** The key that ranges start from. */
  readonly anchor: ItemKey | null;
}

const NO_ITEMS: readonly never[] = [];

/** A selection by key, for a view of your own or for several views to share. The commands never change. */
export function useSelection<Item, ItemKey extends Key = OwnKey<Item>>(
  options: SelectionOptions<Item, ItemKey> = {},
): SelectionResult<ItemKey> {
  const view = useKeyedItems({ items: options.items ?? NO_ITEMS, getKey: options.getKey });
  const [anchor, setAnchor] = useState<ItemKey | null>(null);
  const { selection, commands } = useSelectionState(view, options, setAnchor);
  const byKey = useMemo<SelectionCommands<ItemKey>>(
    () => ({
      select: (key) => commands.select(key),
      toggle: (key) => commands.toggle(key),
      extendTo: (key) => commands.extendTo(key),
      selectAll: commands.selectAll,
      deselectAll: commands.deselectAll,
      clear: commands.clear,
      set: commands.set,
    }),
    [commands],
  );
  return useMemo(() => ({ selection, anchor, ...byKey }), [selection, anchor, byKey]);
}
