'use client';

import type { Key } from '@rolltop/core';
import { assignSlots, type AxisLayout, type RowView } from '@rolltop/core/internal/base';
import type { CSSProperties } from 'react';
import { useMemoWithPrevious } from '../state/use-memo-with-previous.js';
import type { RowSizes } from './use-row-sizes.js';

/** A mounted row. It is the same object for as long as nothing in it changes, so `memo` can skip it. */
export interface VirtualRow<Item, ItemKey extends Key = Key> {
  /** The React key for the row's element. A row that enters the view reuses the slot of one that left. */
  readonly slot: number;
  readonly index: number;
  /** The item's key. Give it as the React key to content that has state. */
  readonly key: ItemKey;
  readonly item: Item;
  readonly props: { readonly 'data-index': number; readonly style: CSSProperties };
}

interface MountedRowsMemo<Item, ItemKey extends Key> {
  readonly view: RowView<Item, ItemKey>;
  /** In index order. */
  readonly rows: readonly VirtualRow<Item, ItemKey>[];
}

/** The indexes in the layout's range together with the `kept` ones, in order. */
export function mountedIndexes({ from, to }: AxisLayout, kept: readonly number[], count: number): number[] {
  const outside = [...new Set(kept)].filter((index) => index >= 0 && index < count && (index < from || index >= to));
  return [...outside, ...Array.from({ length: to - from }, (_, at) => from + at)].sort((a, b) => a - b);
}

/**
 * Rows that stay mounted out of view while the layout has no overscan, so that their elements can be reused afterwards.
 */
function spareIndexes({ from, to }: AxisLayout, rows: readonly { index: number }[], kept: readonly number[]): number[] {
  const indexes = rows.map(({ index }) => index).filter((index) => !kept.includes(index));
  const outside = indexes.filter((index) => index < from || index >= to);
  const count = Math.max(indexes.length - (to - from), 0);
  // Taken from the far side, so that the reused elements are already in order.
  return outside[0]! < from ? outside.slice(0, count) : outside.slice(Math.max(outside.length - count, 0));
}

/** The rows to draw, in slot order: React then moves none, and `restoreReadingOrder` moves the fewest. */
export function useMountedRows<Item, ItemKey extends Key>(
  view: RowView<Item, ItemKey>,
  { sizes, heightOf }: RowSizes,
  layout: AxisLayout,
  kept: readonly number[],
): VirtualRow<Item, ItemKey>[] {
  const { rows } = useMemoWithPrevious<MountedRowsMemo<Item, ItemKey>>((previous) => {
    const known = new Map(previous?.view === view ? previous.rows.map((row) => [row.index, row]) : []);
    const spare = layout.visibleOnly && previous ? spareIndexes(layout, previous.rows, kept) : [];
    const entries = mountedIndexes(layout, [...kept, ...spare], view.length).map((index) => {
      const item = known.has(index) ? known.get(index)!.item : view.at(index);
      return { index, item, key: view.source.keyOf(item) };
    });
    const slots = assignSlots(
      previous?.rows.map((row) => [row.key, row.slot] as const) ?? [],
      entries.map(({ key }) => key),
    );
    const rows = entries.map(({ index, item, key }, at): VirtualRow<Item, ItemKey> => {
      const slot = slots[at]!;
      const top = sizes.startOf(index) - layout.shift;
      const height = heightOf(index);
      const row = known.get(index);
      if (row?.slot === slot && row.props.style.top === top && row.props.style.height === height) return row;
      const style = { position: 'absolute', left: 0, right: 0, boxSizing: 'border-box', top, height } as const;
      return { slot, index, key, item, props: { 'data-index': index, style } };
    });
    return { view, rows };
  });
  return rows.toSorted((a, b) => a.slot - b.slot);
}
