'use client';

import type { CellPosition, ScrollAlign } from '@rolltop/core';
import type { AxisLayout, Point } from '@rolltop/core/internal/base';
import { type AxisName, lineAt, offsetShowing, type Panes, stuckLinesAt } from '@rolltop/core/internal/spreadsheet';
import { useRef, useState } from 'react';
import type { AutoScroll } from '../../../base/drag/auto-scroll.js';
import { clientBoxOf, scaleOf } from '../../../base/drag/scale.js';
import { isRightToLeft } from '../../../base/keyboard/keys.js';
import { restoreReadingOrder } from '../../../base/scrolling/row-elements.js';
import { axisLayoutsOf, GUESSED_BOX, NO_BOX, UNMEASURED, Viewport } from '../../../base/scrolling/viewport.js';
import { useHydrated } from '../../../base/state/use-hydrated.js';
import { useLayoutEffect } from '../../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../../base/state/use-stable-callback.js';
import type { SheetOffset } from '../options.js';
import type { SheetContext } from '../use-sheet-context.js';
import { HEADER_OFFSET, type SheetSizes } from './use-sheet-sizes.js';

export interface SheetViewport {
  readonly viewport: Viewport;
  readonly frames: Readonly<Record<AxisName, AxisLayout>>;
  readonly fontSize: number;
  /** Scrolls to a position in the view, after the next render. */
  reveal(position: Partial<CellPosition>, align?: ScrollAlign): void;
  getOffset(): SheetOffset;
  setOffset(offset: Partial<SheetOffset>): void;
  /** The position in the view that is under a point of the screen, or nearest to it. */
  positionAt(point: Point): CellPosition;
  /** Scrolls by one page, not counting frozen lines. Returns the line that then has the place that `index` had. */
  scrollPage(name: AxisName, index: number, step: 1 | -1): number;
  autoScroll(only?: AxisName): AutoScroll;
}

/** Joins the scroll engine to a sheet. */
export function useSheetViewport({ state }: SheetContext, sizes: SheetSizes): SheetViewport {
  const [scroll, setScroll] = useState(UNMEASURED);
  const [viewport] = useState(() => new Viewport(setScroll));
  const unmeasured = useHydrated() ? NO_BOX : GUESSED_BOX;
  const box = scroll.box ?? unmeasured;
  const panes: Record<AxisName, Panes> = {
    row: { ...sizes.row, viewport: box.height },
    column: { ...sizes.column, viewport: box.width },
  };
  const [row, column] = axisLayoutsOf(panes.row, panes.column, scroll);
  const axes = { row: viewport.rows, column: viewport.columns };

  const getOffset = useStableCallback(() => ({ top: axes.row.offset, start: axes.column.offset }));
  const moveTo = useStableCallback(({ top, start }: Partial<SheetOffset>) => {
    if (top !== undefined) axes.row.moveTo(top);
    if (start !== undefined) axes.column.moveTo(start);
  });
  const show = useStableCallback((position: Partial<CellPosition>, align: ScrollAlign) => {
    if (position.row !== undefined) sizes.updateHeights(position.row - 200, position.row + 200);
    for (const name of ['row', 'column'] as const) {
      const index = position[name];
      if (index !== undefined) {
        axes[name].moveTo(offsetShowing(panes[name], axes[name].offset, index + HEADER_OFFSET[name], align));
      }
    }
  });

  // A scroll request waits for the next render, so that it can reach rows that were added in the same event.
  const pending = useRef<() => void>(undefined);
  const [, forceRender] = useState(0);
  const request = useStableCallback((move: () => void) => {
    pending.current = move;
    forceRender((count) => count + 1);
  });
  /** The scroll that has just been made. It is repeated if the rows that it revealed turn out to have other heights. */
  const recent = useRef<() => void>(undefined);
  const drawnState = useRef(state);
  useLayoutEffect(() => {
    const before = drawnState.current === state ? undefined : getOffset();
    drawnState.current = state;
    if (viewport.content) restoreReadingOrder(viewport.content);
    viewport.commit({
      box,
      rows: { ...panes.row, layout: row, visible: undefined },
      columns: { ...panes.column, layout: column, visible: undefined },
      watchRows: () => [],
      measureRows() {
        const isRefitted = sizes.fitMounted(viewport.element!, column, box.fontSize);
        if (isRefitted && recent.current) pending.current ??= recent.current;
        return sizes.updateHeights(row.from, row.to) || isRefitted;
      },
    });
    if (before) viewport.updateAxes(() => moveTo(before));
    const move = scroll.box && pending.current;
    if (!move) return;
    pending.current = undefined;
    recent.current = move;
    // Renders caused by layout effects are synchronous, so they are over when this microtask runs.
    queueMicrotask(() => {
      recent.current = undefined;
    });
    viewport.updateAxes(move);
  });

  const frozenSizeOf = (name: AxisName): number => stuckLinesAt(panes[name], axes[name].offset).cover;
  return {
    viewport,
    frames: { row, column },
    fontSize: box.fontSize,
    getOffset,
    reveal: useStableCallback((position, align = 'nearest') => request(() => show(position, align))),
    setOffset: useStableCallback((offset) => {
      const isDrawn = scroll.box && axes.row.track.count === state.view.row.length;
      if (isDrawn) viewport.updateAxes(() => moveTo(offset));
      request(() => moveTo(offset));
    }),
    positionAt: useStableCallback(({ x, y }: Point) => {
      const element = viewport.element!;
      const { left, top } = clientBoxOf(element);
      const scale = scaleOf(element);
      const fromLeft = (x - left) / scale.x;
      const along = isRightToLeft(element) ? element.clientWidth - fromLeft : fromLeft;
      const down = (y - top) / scale.y - sizes.headerHeight;
      const lineIn = (name: AxisName, distance: number): number => {
        const lead = name === 'column' ? sizes.column.sizes.sizeOf(0) : 0;
        return (
          lineAt(panes[name], axes[name].offset, Math.min(Math.max(distance, lead), panes[name].viewport - 1)) -
          HEADER_OFFSET[name]
        );
      };
      return { row: lineIn('row', down), column: Math.max(lineIn('column', along), 0) };
    }),
    scrollPage: useStableCallback((name: AxisName, index: number, step: 1 | -1) => {
      const { sizes: lines, viewport: length } = panes[name];
      const start = lines.startOf(index + HEADER_OFFSET[name]);
      const reached = lines.indexAt(Math.max(start + step * (length - frozenSizeOf(name)), 0)) - HEADER_OFFSET[name];
      const next = step > 0 ? Math.max(reached, index + 1) : Math.min(reached + Number(reached > 0), index - 1);
      viewport.updateAxes(() =>
        axes[name].moveTo(axes[name].offset + lines.startOf(Math.max(next, 0) + HEADER_OFFSET[name]) - start),
      );
      return next;
    }),
    autoScroll: useStableCallback((only?: AxisName) => ({
      scroller: viewport.element!,
      axis: only && (only === 'row' ? 'y' : 'x'),
      margin: 8,
      insets: { top: sizes.headerHeight + frozenSizeOf('row'), start: frozenSizeOf('column') },
    })),
  };
}
