'use client';

import type { Key, ScrollAlign } from '@rolltop/core';
import { clamp, type RowView } from '@rolltop/core/internal/base';
import { useMemo, useRef, useState } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { useStableCallback } from '../state/use-stable-callback.js';
import type { ScrollDestination, Viewport } from './viewport.js';

/** A row: a bare number is its index and a bare string its key. A key that is a number is written `{ key }`. */
export type ScrollTarget<ItemKey extends Key = Key> =
  number | string | { readonly key: ItemKey } | { readonly index: number };

export interface ScrollOptions {
  /** Where to align the row in the view. @defaultValue 'nearest' */
  readonly align?: ScrollAlign;
  /** The index of a column to bring into view as well. */
  readonly column?: number;
}

/** Scrolls a row into view, by its key or index. */
export type ScrollToRow<ItemKey extends Key> = (target: ScrollTarget<ItemKey>, options?: ScrollOptions) => void;

/** The commands that bring a row into view. */
export interface ScrollCommands<ItemKey extends Key = Key> {
  /** Brings the row with this key into view. It does nothing if no such row shows. */
  readonly scrollToKey: (key: ItemKey, options?: ScrollOptions) => void;
  /** Brings the row at this index into view, counting from 0 as the rows show. */
  readonly scrollToIndex: (index: number, options?: ScrollOptions) => void;
  /** Brings a row into view. A number is an index, and a string is a key. */
  readonly scrollTo: ScrollToRow<ItemKey>;
}

const ALIGNS = ['start', 'center', 'end', 'nearest'];

function indexIn<Item>(view: RowView<Item>, target: ScrollTarget, near: number): number {
  if (typeof target === 'string') return view.indexOf(target, near);
  if (typeof target === 'object' && 'key' in target) return view.indexOf(target.key, near);
  const index = typeof target === 'number' ? target : target.index;
  if (!Number.isInteger(index)) throw new RangeError(`Rolltop: scrollTo got the index ${index}. Give a whole number.`);
  return view.length === 0 ? -1 : clamp(index, 0, view.length - 1);
}

/** Each command scrolls at once, and again after the next render, so that a row added in the same handler is found. */
export function useScrollTo<Item, ItemKey extends Key>(
  viewport: Viewport,
  view: RowView<Item, ItemKey>,
  busy: boolean,
): ScrollCommands<ItemKey> {
  const [request, setRequest] = useState<ScrollDestination>();
  const handled = useRef(request);
  useLayoutEffect(() => {
    if (!request || busy || handled.current === request) return;
    handled.current = request;
    viewport.reveal(request);
  }, [viewport, request, busy]);

  const find = useStableCallback((target: ScrollTarget, near: number) => indexIn(view, target, near));
  const scrollTo: ScrollToRow<ItemKey> = useStableCallback((target, { align = 'nearest', column } = {}) => {
    if (!ALIGNS.includes(align)) throw new TypeError(`Rolltop: align is "${align}". Use one of ${ALIGNS.join(', ')}.`);
    let index = find(target, 0);
    function row(): number {
      index = find(target, index);
      return index;
    }
    const destination = { row, align, column };
    viewport.reveal(destination);
    setRequest(destination);
  });
  return useMemo(
    () => ({
      scrollTo,
      scrollToKey: (key, options) => scrollTo({ key }, options),
      scrollToIndex: (index, options) => scrollTo({ index }, options),
    }),
    [scrollTo],
  );
}
