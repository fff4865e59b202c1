'use client';

import type { Key } from '@rolltop/core';
import { clamp, RowView } from '@rolltop/core/internal/base';
import { checkCount } from '@rolltop/core/internal/collections';
import { useMemo } from 'react';
import type { ChangeDetails } from '../../base/state/use-controllable.js';

/** The options that make a Table show one page at a time. */
export interface TablePageOptions {
  /** Shows this many of the sorted, matching rows at a time. @defaultValue all of them */
  pageSize?: number;
  /** The page to show, from 0. If it is past the end, the last page shows. @defaultValue 0 */
  page?: number;
  /** Asks for the page of a row that is added, edited from code, revealed or changed by an undo. */
  onPageChange?: (page: number, details: ChangeDetails<'reveal'>) => void;
}

/**
 * Returns one page of `view`, and the index of its first row. `isOpenEnded` means that the row count is not known yet.
 */
export function usePageView<Item, ItemKey extends Key>(
  view: RowView<Item, ItemKey>,
  { pageSize, page = 0 }: TablePageOptions,
  isOpenEnded: boolean,
): { view: RowView<Item, ItemKey>; offset: number } {
  return useMemo(() => {
    if (pageSize === undefined) return { view, offset: 0 };
    checkCount('pageSize', pageSize, 1);
    const whole = Number.isFinite(page) ? Math.trunc(page) : 0;
    const lastPage = isOpenEnded ? Infinity : Math.max(Math.ceil(view.length / pageSize) - 1, 0);
    const offset = clamp(whole, 0, lastPage) * pageSize;
    const length = isOpenEnded ? pageSize : Math.min(pageSize, view.length - offset);
    const order = Uint32Array.from({ length }, (_, at) => view.sourceIndex(offset + at));
    return { view: new RowView(view.source, order), offset };
  }, [view, pageSize, page, isOpenEnded]);
}
