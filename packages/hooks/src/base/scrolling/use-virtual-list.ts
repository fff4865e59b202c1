'use client';

import type { Key } from '@rolltop/core';
import { type ItemsOptions, type OwnKey, useKeyedItems } from '../items/use-keyed-items.js';
import { useVirtualRows, type VirtualListResult, type VirtualRowsOptions } from './use-virtual-rows.js';

export interface VirtualListOptions<Item, ItemKey extends Key>
  extends ItemsOptions<Item, ItemKey>, VirtualRowsOptions<Item> {}

/** Mounts only the rows and columns in view, in elements that are reused. It adds no roles, focus or selection. */
export function useVirtualList<Item, ItemKey extends Key = OwnKey<Item>>(
  options: VirtualListOptions<Item, ItemKey>,
): VirtualListResult<Item, ItemKey> {
  return useVirtualRows(useKeyedItems(options), options, { showsRanges: true })[0];
}
