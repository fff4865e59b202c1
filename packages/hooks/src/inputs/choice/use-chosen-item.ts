'use client';

import type { Key } from '@rolltop/core';
import type { KeyedItems } from '@rolltop/core/internal/base';
import { useMemoWithPrevious } from '../../base/state/use-memo-with-previous.js';

interface ChosenItem<Item, ItemKey extends Key> {
  readonly source: KeyedItems<Item, ItemKey>;
  readonly value: Key | null;
  readonly index: number;
  readonly item: Item | undefined;
}

/**
 * The item for `value`, and its index or -1. An item that leaves the source is remembered, so that its label still
 * shows.
 */
export function useChosenItem<Item, ItemKey extends Key>(
  source: KeyedItems<Item, ItemKey>,
  value: Key | null,
): ChosenItem<Item, ItemKey> {
  return useMemoWithPrevious<ChosenItem<Item, ItemKey>>((previous) => {
    if (previous?.source === source && previous.value === value) return previous;
    const index = value === null ? -1 : source.indexOf(value, previous?.index);
    const kept = previous?.value === value ? previous.item : undefined;
    return { source, value, index, item: index === -1 ? kept : source.at(index) };
  });
}
