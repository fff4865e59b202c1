'use client';

import type { ColumnSizing } from '@rolltop/core';
import {
  assignSlots,
  type AxisLayout,
  resolveWidths,
  sameValues,
  AxisSizes,
  type ScrollTrack,
} from '@rolltop/core/internal/base';
import { type CSSProperties, useMemo } from 'react';
import { sameFields, useMemoWithPrevious } from '../state/use-memo-with-previous.js';
import type { PinnedCounts } from './scroll-axis.js';
import { mountedIndexes } from './use-mounted-rows.js';

const MIN_SCROLLING_WIDTH = 80;

/** A mounted column. */
export interface VirtualColumn {
  /** The React key for this column's cell in each row. */
  readonly slot: number;
  readonly index: number;
  /** Sizes and places a cell in a row that has `display: flex`. A cell with padding needs `box-sizing: border-box`. */
  readonly style: CSSProperties;
}

export function useColumnSizes(columns: readonly ColumnSizing[], available: number): AxisSizes {
  const widths = useMemo(() => resolveWidths(columns, available), [columns, available]);
  return useMemoWithPrevious<{ widths: number[]; sizes: AxisSizes }>((previous) =>
    previous && sameValues(previous.widths, widths)
      ? previous
      : { widths, sizes: new AxisSizes(widths[0] ?? 1, widths) },
  ).sizes;
}

/** The total width when flexible columns are at their narrowest. */
export function useMinTotalWidth(columns: readonly ColumnSizing[]): number {
  return useMemo(() => resolveWidths(columns, 0).reduce((sum, width) => sum + width, 0), [columns]);
}

/** Whether pinned columns leave enough of the box to scroll the others through. If not, they scroll as well. */
export function hasRoomToPin({ sizes, count, viewport }: ScrollTrack, [atStart, atEnd]: PinnedCounts): boolean {
  return (
    viewport - sizes.startOf(atStart) - (sizes.startOf(count) - sizes.startOf(count - atEnd)) >= MIN_SCROLLING_WIDTH
  );
}

function columnStyle(
  { sizes, count }: ScrollTrack,
  index: number,
  gap: number,
  [atStart, atEnd]: PinnedCounts,
): CSSProperties {
  const width = sizes.sizeOf(index);
  if (index >= atStart && index < count - atEnd) return gap ? { width, marginInlineStart: gap } : { width };
  const sticky = { width, position: 'sticky', zIndex: 1 } as const;
  if (index < atStart) return { ...sticky, insetInlineStart: sizes.startOf(index) };
  // A fixed margin would have to fit inside the row, and would stop the cell from sticking.
  const marginInlineStart = index === count - atEnd ? 'auto' : undefined;
  return { ...sticky, marginInlineStart, insetInlineEnd: sizes.startOf(count) - sizes.startOf(index + 1) };
}

/**
 * The columns to render, in order. The array is stable until a column changes. A column keeps its slot by its `idOf`.
 */
export function useMountedColumns(
  track: ScrollTrack,
  layout: AxisLayout,
  kept: readonly number[],
  pinned: PinnedCounts = [0, 0],
  idOf: (index: number) => string | number = (index) => index,
): readonly VirtualColumn[] {
  const { sizes, count } = track;
  const [atStart, atEnd] = pinned;
  return useMemoWithPrevious<{ columns: readonly VirtualColumn[]; ids: (string | number)[] }>((before) => {
    const previous = before?.columns ?? [];
    const pins = Array.from({ length: atStart + atEnd }, (_, at) => (at < atStart ? at : count - 1 - at + atStart));
    const indexes = mountedIndexes(layout, [...kept, ...pins], count);
    const ids = indexes.map(idOf);
    const slots = assignSlots(
      previous.map(({ slot }, at) => [before!.ids[at]!, slot] as const),
      ids,
    );
    const columns = indexes.map((index, at): VirtualColumn => {
      const gap = sizes.startOf(index) - (at === 0 ? layout.shift : sizes.startOf(indexes[at - 1]! + 1));
      const style = columnStyle(track, index, gap, pinned);
      const known = previous.find((column) => column.index === index);
      const same =
        known && known.slot === slots[at] && sameFields(known.style, style) && sameFields(style, known.style);
      return same ? known : { slot: slots[at]!, index, style };
    });
    return { ids, columns: sameValues(previous, columns) ? previous : columns };
  }).columns;
}
