'use client';

import type { ColumnSizing, Key, VisibleRange } from '@rolltop/core';
import {
  type ScrollPosition,
  type RowView,
  type AxisSizes,
  type ScrollTrack,
  visibleRangeOf,
} from '@rolltop/core/internal/base';
import { type CSSProperties, type RefCallback, useMemo, useRef, useState } from 'react';
import { useHydrated } from '../state/use-hydrated.js';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { sameFields, useMemoWithPrevious } from '../state/use-memo-with-previous.js';
import { restoreReadingOrder } from './row-elements.js';
import type { PinnedCounts } from './scroll-axis.js';
import {
  hasRoomToPin,
  useColumnSizes,
  useMinTotalWidth,
  useMountedColumns,
  type VirtualColumn,
} from './use-mounted-columns.js';
import { useMountedRows, type VirtualRow } from './use-mounted-rows.js';
import { type RowHeight, useRowSizes } from './use-row-sizes.js';
import { type RowQueryKeys, useScrollAnchor, useTopOnNewQuery } from './use-scroll-anchor.js';
import { type ScrollCommands, useScrollTo } from './use-scroll-to.js';
import { useScrollWarnings } from './use-scroll-warnings.js';
import { axisLayoutsOf, GUESSED_BOX, NO_BOX, UNMEASURED, Viewport } from './viewport.js';

/** The row height and scroll options of every virtualised collection. */
export interface ScrollingOptions<Item> {
  /** Pixels, a function of the item, `'auto'` to measure each row, or `'css'` to measure one for all. @defaultValue the density's */
  rowHeight?: RowHeight<Item>;
  /** With `'auto'`, the height assumed for a row until it is measured. @defaultValue the density's */
  estimatedRowHeight?: number;
  /** Called with the rows in view, or `null` for none, after the first layout and whenever they change. */
  onVisibleRangeChange?: (range: VisibleRange | null) => void;
}

/** The options of `useVirtualList`, apart from its items. */
export interface VirtualRowsOptions<Item> extends ScrollingOptions<Item> {
  /** The width of each column, to mount only those in view. */
  columns?: readonly ColumnSizing[];
  /** The indexes of rows to keep mounted out of view, such as the one with focus. */
  keepRows?: readonly number[];
  /** The indexes of columns to keep mounted out of view. */
  keepColumns?: readonly number[];
}

/** A ref and the styles that the layout depends on. */
export interface ScrollElementProps {
  readonly ref: RefCallback<HTMLElement>;
  readonly style: CSSProperties;
}

export interface VirtualListResult<Item, ItemKey extends Key> extends ScrollCommands<ItemKey> {
  /** For the element that scrolls. Give it a height. */
  readonly viewportProps: ScrollElementProps;
  /** For the viewport's child that holds the rows. Anything before this child counts as a sticky header. */
  readonly contentProps: ScrollElementProps;
  /** The rows to draw, in slot order. The hook keeps their elements in reading order. */
  readonly rows: readonly VirtualRow<Item, ItemKey>[];
  /** The columns to draw in each row. */
  readonly columns: readonly VirtualColumn[];
  /** The rows in view, or `null` for none. */
  readonly visibleRows: VisibleRange | null;
  /** The columns in view, or `null` for none. */
  readonly visibleColumns: VisibleRange | null;
}

interface ScrollEngineOptions {
  /** Whether the rows are about to change. */
  readonly busy?: boolean;
  /** Keeps the visible ranges in the result current. Otherwise they lag, and most small scrolls need no render. */
  readonly showsRanges?: boolean;
  readonly listing?: RowQueryKeys;
  readonly pinned?: PinnedCounts;
  readonly columnIdOf?: (index: number) => string;
}

const NONE: readonly never[] = [];
const VIEWPORT_STYLE = { position: 'relative', overflow: 'auto', overflowAnchor: 'none' } as const;

function useVisibleRange(track: ScrollTrack, position: ScrollPosition): VisibleRange | null {
  const range = visibleRangeOf(track, position);
  return useMemoWithPrevious<VisibleRange | null>((previous) =>
    previous && range && sameFields(previous, range) ? previous : range,
  );
}

/** The scroll engine under every collection. */
export function useVirtualRows<Item, ItemKey extends Key>(
  view: RowView<Item, ItemKey>,
  options: VirtualRowsOptions<Item>,
  { busy = false, showsRanges = false, listing = {}, pinned: wanted, columnIdOf }: ScrollEngineOptions,
): [VirtualListResult<Item, ItemKey>, Viewport, { columnSizes: AxisSizes; fontSize: number }] {
  const { columns: sizing = NONE, keepRows = NONE, keepColumns = NONE, onVisibleRangeChange } = options;
  const [stored, setStored] = useState(UNMEASURED);
  const [viewport] = useState(() => new Viewport(setStored));
  // Anchored during the render, so that the rows in view keep their elements and state.
  const shift = useScrollAnchor(viewport, view, busy, listing);
  const state = shift ? { ...stored, row: viewport.rows.positionAfterShift(shift) } : stored;
  // A server cannot measure, and guesses.
  const unmeasured = useHydrated() ? NO_BOX : GUESSED_BOX;
  const box = state.box ?? unmeasured;

  const rowSizes = useRowSizes(view, options.rowHeight, options.estimatedRowHeight);
  const rowTrack = { sizes: rowSizes.sizes, count: view.length, viewport: box.height };
  const columnTrack = { sizes: useColumnSizes(sizing, box.width), count: sizing.length, viewport: box.width };
  const [rowLayout, columnLayout] = axisLayoutsOf(rowTrack, columnTrack, state);
  const rows = useMountedRows(view, rowSizes, rowLayout, keepRows);
  const pinned = wanted && hasRoomToPin(columnTrack, wanted) ? wanted : undefined;
  const columns = useMountedColumns(columnTrack, columnLayout, keepColumns, pinned, columnIdOf);
  const visibleRows = useVisibleRange(rowTrack, state.row);
  const visibleColumns = useVisibleRange(columnTrack, state.column);

  const reported = useRef<VisibleRange | null>(undefined);
  useLayoutEffect(() => {
    if (viewport.content) restoreReadingOrder(viewport.content);
    const isUpToDate = viewport.commit({
      box,
      pinned,
      shift,
      mounted: rows,
      rows: { ...rowTrack, layout: rowLayout, visible: showsRanges || onVisibleRangeChange ? visibleRows : undefined },
      columns: { ...columnTrack, layout: columnLayout, visible: showsRanges ? visibleColumns : undefined },
      watchRows: rowSizes.watchRows,
      measureRows: rowSizes.measureRows,
    });
    if (!isUpToDate || reported.current === visibleRows) return;
    reported.current = visibleRows;
    onVisibleRangeChange?.(visibleRows);
  });
  useTopOnNewQuery(viewport, listing);
  const scrollCommands = useScrollTo(viewport, view, busy);
  useScrollWarnings(viewport, state.box, view, rows);

  // `minWidth` fills the viewport. Setting the stretched width would stop a flex or grid parent from shrinking again.
  const minTotalWidth = Math.min(useMinTotalWidth(sizing), columnLayout.extent);
  const height = rowLayout.extent;
  const width = sizing.length > 0 ? minTotalWidth : undefined;
  const viewportProps = useMemo(() => ({ ref: viewport.attach, style: VIEWPORT_STYLE }), [viewport]);
  const contentProps = useMemo(
    (): ScrollElementProps => ({
      ref: viewport.attachContent,
      style: { position: 'relative', flex: 'none', contain: 'strict', minWidth: '100%', width, height },
    }),
    [viewport, width, height],
  );
  return [
    { viewportProps, contentProps, rows, columns, visibleRows, visibleColumns, ...scrollCommands },
    viewport,
    { columnSizes: columnTrack.sizes, fontSize: box.fontSize },
  ];
}
