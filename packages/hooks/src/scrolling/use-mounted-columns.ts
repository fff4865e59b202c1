'use client';

import type { ColumnSizing } from '@rolltop/core';
import { assignSlots, type Frame, resolveWidths, sameValues, Sizes } from '@rolltop/core/internal';
import { type CSSProperties, useMemo } from 'react';
import { useRevised } from '../state/use-revised.js';
import { mountedIndexes } from './use-mounted-rows.js';

/** A mounted column. */
export interface VirtualColumn {
  /** The React key for this column's cell in each row. */
  readonly slot: number;
  readonly index: number;
  /** Sizes and places a cell in a row that has `display: flex`. A cell with padding needs `box-sizing: border-box`. */
  readonly style: CSSProperties;
}

export function useColumnSizes(columns: readonly ColumnSizing[], available: number): Sizes {
  const widths = useMemo(() => resolveWidths(columns, available), [columns, available]);
  return useRevised<{ widths: number[]; sizes: Sizes }>((previous) =>
    previous && sameValues(previous.widths, widths) ? previous : { widths, sizes: new Sizes(widths[0] ?? 1, widths) },
  ).sizes;
}

/** The total width when flexible columns are at their narrowest. */
export function useLeastWidth(columns: readonly ColumnSizing[]): number {
  return useMemo(() => resolveWidths(columns, 0).reduce((sum, width) => sum + width, 0), [columns]);
}

/** The columns to draw, in order. The array is the same until one of them changes. */
export function useMountedColumns(
  sizes: Sizes,
  count: number,
  frame: Frame,
  kept: readonly number[],
): readonly VirtualColumn[] {
  return useRevised<readonly VirtualColumn[]>((previous = []) => {
    const indexes = mountedIndexes(frame, kept, count);
    const slots = assignSlots(
      previous.map(({ index, slot }) => [index, slot] as const),
      indexes,
    );
    const columns = indexes.map((index, at): VirtualColumn => {
      const width = sizes.sizeOf(index);
      const gap = sizes.startOf(index) - (at === 0 ? frame.shift : sizes.startOf(indexes[at - 1]! + 1));
      const marginInlineStart = gap || undefined;
      const known = previous.find((column) => column.index === index);
      if (known?.style.width === width && known.style.marginInlineStart === marginInlineStart) return known;
      return { slot: slots[at]!, index, style: gap ? { width, marginInlineStart } : { width } };
    });
    return sameValues(previous, columns) ? previous : columns;
  });
}
