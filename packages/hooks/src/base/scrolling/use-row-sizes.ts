'use client';

import { type RowView, AxisSizes } from '@rolltop/core/internal/base';
import { useRef, useState } from 'react';
import { useSettings } from '../messages/settings.js';
import { useMemoWithPrevious } from '../state/use-memo-with-previous.js';
import { rowElements, rowIndexOf } from './row-elements.js';
import type { RenderedViewport } from './viewport.js';

/** Pixels for all rows; a function for each; `'auto'` to measure each; or `'css'` to measure one for all. */
export type RowHeight<Item> = number | ((item: Item, index: number) => number) | 'auto' | 'css';

export interface RowSizes extends Pick<RenderedViewport, 'watchRows' | 'measureRows'> {
  readonly sizes: AxisSizes;
  /** The height to give a row's element, or `undefined` to leave it to CSS. */
  heightOf(index: number): number | 'auto' | undefined;
}

const DENSITY_HEIGHTS = { compact: 24, regular: 30, touch: 40 };
/** A height function is called for this many rows up front. Later rows use the mean height until they are rendered. */
const COMPUTED_UP_FRONT = 10_000;

function heightModeOf<Item>(rowHeight: RowHeight<Item> | undefined): 'function' | 'auto' | 'css' | 'fixed' {
  if (typeof rowHeight === 'function') return 'function';
  return rowHeight === 'auto' || rowHeight === 'css' ? rowHeight : 'fixed';
}

function checkHeight(height: unknown, option: string): number {
  if (typeof height === 'number' && height >= 1 && height < Infinity) return height;
  throw new RangeError(`Rolltop: ${option} is ${String(height)}. Give a number of pixels, at least 1.`);
}

/** Unlike a client rect, this is not scaled by an ancestor's transform, such as a dialog's opening animation. */
function heightOfElement(element: Element): number {
  return Math.max(parseFloat(element.ownerDocument.defaultView!.getComputedStyle(element).height) || 0, 1);
}

function computeHeight<Item>(
  view: RowView<Item>,
  getHeight: (item: Item, index: number) => number,
  index: number,
): number {
  return checkHeight(getHeight(view.at(index), index), `the rowHeight of row ${index}`);
}

function computeFirstHeights<Item>(view: RowView<Item>, getHeight: (item: Item, index: number) => number): number[] {
  return Array.from({ length: Math.min(view.length, COMPUTED_UP_FRONT) }, (_, index) =>
    computeHeight(view, getHeight, index),
  );
}

export function useRowSizes<Item>(
  view: RowView<Item>,
  rowHeight: RowHeight<Item> | undefined,
  estimate: number | undefined,
): RowSizes {
  const { density = 'regular' } = useSettings();
  const [cssHeight, setCssHeight] = useState<number>();
  const mode = heightModeOf(rowHeight);
  let defaultHeight = checkHeight(estimate ?? DENSITY_HEIGHTS[density], 'estimatedRowHeight');
  if (mode === 'fixed' && rowHeight !== undefined) defaultHeight = checkHeight(rowHeight, 'rowHeight');
  if (mode === 'css') defaultHeight = cssHeight ?? defaultHeight;

  const sizesKey = `${mode} ${defaultHeight} ${view.length > 0}`;
  const { sizes } = useMemoWithPrevious<{ sizesKey: string; sizes: AxisSizes }>((previous) => {
    if (previous?.sizesKey === sizesKey) return previous;
    const heights = typeof rowHeight === 'function' ? computeFirstHeights(view, rowHeight) : [];
    const mean = Math.round(heights.reduce((sum, height) => sum + height, 0) / heights.length);
    return { sizesKey, sizes: new AxisSizes(mean || defaultHeight, heights) };
  });
  const measuredView = useRef(view);
  const sample = useRef<Element | null>(null);

  function measureRows(content: HTMLElement, resized: boolean): boolean {
    if (mode === 'fixed') return false;
    if (mode === 'css') {
      const height = resized && sample.current ? heightOfElement(sample.current) : defaultHeight;
      if (height !== defaultHeight) setCssHeight(height);
      return height !== defaultHeight;
    }
    let stale = measuredView.current.source !== view.source || measuredView.current.order !== view.order;
    let changed = false;
    measuredView.current = view;
    for (const element of rowElements(content)) {
      const index = rowIndexOf(element)!;
      const height = typeof rowHeight === 'function' ? computeHeight(view, rowHeight, index) : heightOfElement(element);
      if (!sizes.set(index, height)) continue;
      changed = true;
      stale ||= index < COMPUTED_UP_FRONT;
    }
    if (stale && typeof rowHeight === 'function') {
      for (const [index, height] of computeFirstHeights(view, rowHeight).entries()) {
        changed = sizes.set(index, height) || changed;
      }
    }
    return changed;
  }

  function watchRows(content: HTMLElement): (Element | null)[] {
    if (mode !== 'css') return mode === 'auto' ? rowElements(content) : [];
    if (sample.current?.parentNode !== content) sample.current = rowElements(content)[0] ?? null;
    return [sample.current];
  }

  function heightOf(index: number): number | 'auto' | undefined {
    if (mode === 'css') return undefined;
    return mode === 'auto' ? 'auto' : sizes.sizeOf(index);
  }
  return { sizes, heightOf, watchRows, measureRows };
}
