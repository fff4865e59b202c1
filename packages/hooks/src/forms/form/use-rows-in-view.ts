'use client';

import type { Field } from '@rolltop/core';
import type { AxisSizes } from '@rolltop/core/internal/base';
import { useEffect, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { SizeWatcher } from '../../base/scrolling/size-watcher.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import {
  ancestorsOf,
  captureScrollAnchor,
  type DrawnRow,
  measureRows,
  type RowHeights,
  type RowRange,
  rowsInView,
  sizesOf,
} from './row-geometry.js';

/** The rows to draw before anything can be measured, as on a server. */
const INITIAL_RANGE: RowRange = { first: 0, last: 11 };
const INITIAL_HEIGHTS: RowHeights = { estimate: 60, byKey: new Map(), width: undefined };

function drawnRowsIn(list: HTMLElement, rows: readonly Field[]): DrawnRow[] {
  return [...list.querySelectorAll<HTMLElement>(':scope > [data-row-index]')].flatMap((element) => {
    const index = Number(element.dataset.rowIndex);
    const row = rows[index];
    return row ? [{ index, key: row.key, element }] : [];
  });
}

/** Tracks which `rows` are in view, whichever ancestor scrolls. The drawn rows must be children of `list`. */
export function useRowsInView(list: HTMLElement | undefined, rows: readonly Field[]): RowRange & { sizes: AxisSizes } {
  const [range, setRange] = useState(INITIAL_RANGE);
  const [heights, setHeights] = useState(INITIAL_HEIGHTS);
  const [isPrinting, setIsPrinting] = useState(false);
  const sizes = useMemo(() => sizesOf(rows, heights), [rows, heights]);
  const restorePosition = useRef<() => void>(undefined);
  const watcher = useRef<SizeWatcher>(undefined);

  /**
   * Updates the heights if they changed, and otherwise the range. New heights cause a render, which calls this again.
   */
  const update = useStableCallback(() => {
    if (!list || isPrinting) return;
    const drawn = drawnRowsIn(list, rows);
    watcher.current?.watch([...ancestorsOf(list), list, ...drawn.map(({ element }) => element)]);
    if (!drawn[0] || list.offsetHeight === 0) return;
    const measured = measureRows(list, drawn, heights);
    const next = measured === heights ? rowsInView(list, drawn[0].element, sizes, rows.length) : range;
    if (measured === heights && next.first === range.first && next.last === range.last) return;
    restorePosition.current = captureScrollAnchor(list, drawn);
    setHeights(measured);
    setRange(next);
  });

  useLayoutEffect(() => {
    const view = list?.ownerDocument.defaultView;
    if (!list || !view) return;
    // Synchronous, or the page would scroll further between measuring and drawing.
    const updateNow = (): void => flushSync(update);
    const listening = new view.AbortController();
    const options = { passive: true, signal: listening.signal };
    for (const target of [...ancestorsOf(list), view]) target.addEventListener('scroll', updateNow, options);
    view.addEventListener('resize', updateNow, options);
    const sizeWatcher = new SizeWatcher(view, updateNow);
    watcher.current = sizeWatcher;
    return () => {
      listening.abort();
      sizeWatcher.stop();
    };
  }, [list, update]);

  useLayoutEffect(() => {
    restorePosition.current?.();
    restorePosition.current = undefined;
    update();
  });

  useEffect(() => {
    const view = list?.ownerDocument.defaultView;
    if (!view) return;
    const listening = new view.AbortController();
    const options = { signal: listening.signal };
    view.addEventListener('beforeprint', () => flushSync(() => setIsPrinting(true)), options);
    view.addEventListener('afterprint', () => setIsPrinting(false), options);
    return () => listening.abort();
  }, [list]);

  return isPrinting ? { first: 0, last: rows.length - 1, sizes } : { ...range, sizes };
}
