'use client';

import { type RowView, Sizes } from '@rolltop/core/internal/base';
import { useRef, useState } from 'react';
import { useSettings } from '../messages/settings.js';
import { useMemoWithPrevious } from '../state/use-memo-with-previous.js';
import { rowElements, rowIndexOf } from './row-elements.js';
import type { Drawn } from './viewport.js';

/** Pixels for all rows; a function for each; `'auto'` to measure each; or `'css'` to measure one for all. */
export type RowHeight<Item> = number | ((item: Item, index: number) => number) | 'auto' | 'css';

export interface RowSizes extends Pick<Drawn, 'watchRows' | 'measureRows'> {
  readonly sizes: Sizes;
  /** The height to give a row's element, or `undefined` to leave it to CSS. */
  heightOf(index: number): number | 'auto' | undefined;
}

const DENSITY_HEIGHTS = { compact: 24, regular: 30, touch: 40 };
/** A height function is asked about this many rows up front. The rest count as their mean until they are drawn. */
const ASKED_UP_FRONT = 10_000;

function checkHeight(height: unknown, option: string): number {
  if (typeof height === 'number' && height >= 1 && height < Infinity) return height;
  throw new RangeError(`Rolltop: ${option} is ${String(height)}. Give a number of pixels, at least 1.`);
}

/** Unlike a client rect, this is not scaled by an ancestor's transform, such as a dialog's opening animation. */
function heightOfElement(element: Element): number {
  return Math.max(parseFloat(element.ownerDocument.defaultView!.getComputedStyle(element).height) || 0, 1);
}

function askHeight<Item>(view: RowView<Item>, getHeight: (item: Item, index: number) => number, index: number): number {
  return checkHeight(getHeight(view.at(index), index), `the rowHeight of row ${index}`);
}

function askUpFront<Item>(view: RowView<Item>, getHeight: (item: Item, index: number) => number): number[] {
  return Array.from({ length: Math.min(view.length, ASKED_UP_FRONT) }, (_, index) => askHeight(view, getHeight, index));
}

export function useRowSizes<Item>(
  view: RowView<Item>,
  rowHeight: RowHeight<Item> | undefined,
  estimate: number | undefined,
): RowSizes {
  const { density = 'regular' } = useSettings();
  const [cssHeight, setCssHeight] = useState<number>();
  const mode =
    typeof rowHeight === 'function' ? 'given' : rowHeight === 'auto' || rowHeight === 'css' ? rowHeight : 'fixed';
  let usual = checkHeight(estimate ?? DENSITY_HEIGHTS[density], 'estimatedRowHeight');
  if (mode === 'fixed' && rowHeight !== undefined) usual = checkHeight(rowHeight, 'rowHeight');
  if (mode === 'css') usual = cssHeight ?? usual;

  const kind = `${mode} ${usual} ${view.length > 0}`;
  const { sizes } = useMemoWithPrevious<{ kind: string; sizes: Sizes }>((previous) => {
    if (previous?.kind === kind) return previous;
    const heights = typeof rowHeight === 'function' ? askUpFront(view, rowHeight) : [];
    const mean = Math.round(heights.reduce((sum, height) => sum + height, 0) / heights.length);
    return { kind, sizes: new Sizes(mean || usual, heights) };
  });
  const asked = useRef(view);
  const sample = useRef<Element | null>(null);

  function measureRows(content: HTMLElement, resized: boolean): boolean {
    if (mode === 'fixed') return false;
    if (mode === 'css') {
      const height = resized && sample.current ? heightOfElement(sample.current) : usual;
      if (height !== usual) setCssHeight(height);
      return height !== usual;
    }
    let stale = asked.current.source !== view.source || asked.current.order !== view.order;
    let changed = false;
    asked.current = view;
    for (const element of rowElements(content)) {
      const index = rowIndexOf(element)!;
      const height = typeof rowHeight === 'function' ? askHeight(view, rowHeight, index) : heightOfElement(element);
      if (!sizes.set(index, height)) continue;
      changed = true;
      stale ||= index < ASKED_UP_FRONT;
    }
    if (stale && typeof rowHeight === 'function') {
      for (const [index, height] of askUpFront(view, rowHeight).entries()) {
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

  const heightOf = (index: number): number | 'auto' | undefined =>
    mode === 'css' ? undefined : mode === 'auto' ? 'auto' : sizes.sizeOf(index);
  return { sizes, heightOf, watchRows, measureRows };
}
