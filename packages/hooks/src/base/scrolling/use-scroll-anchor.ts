'use client';

import { findAnchor, type RowShift, type RowView } from '@rolltop/core/internal/base';
import { useRef } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { useMemoWithPrevious } from '../state/use-memo-with-previous.js';
import { activeElementNear } from './row-elements.js';
import type { Viewport } from './viewport.js';

/** What decides which of the items show, and in what order. */
export interface Listing {
  /** Names the search, the page, and the filters that are data. */
  readonly query?: string;
  /** Names the sort. */
  readonly sort?: string;
  /** Grows when the filter function is a new one, and not a repeat of an inline function. */
  readonly filterChanges?: number;
}

interface Anchored<Item> {
  readonly view: RowView<Item>;
  /** The query and the sort that `view` answers. */
  readonly arrangement: string | undefined;
  readonly shift?: RowShift;
}

/** In the render that brings other rows under the same query and sort, the row that the view must follow. */
export function useScrollAnchor<Item>(
  viewport: Viewport,
  view: RowView<Item>,
  busy: boolean,
  { query, sort }: Listing,
): RowShift | undefined {
  const wanted = `${query} ${sort}`;
  return useMemoWithPrevious<Anchored<Item>>((previous) => {
    const arrangement = busy ? previous?.arrangement : wanted;
    // At the very top the view stays, so that rows which arrive there are seen.
    const follows = previous?.arrangement === wanted && previous.view !== view && viewport.rows.offset > 0;
    const shift = follows ? findAnchor(viewport.rowsInView(), previous.view.length, view) : undefined;
    return { view, arrangement, shift };
  }).shift;
}

/** Starts a new search, filter or page at the top. */
export function useTopOnNewQuery(viewport: Viewport, { query, filterChanges }: Listing): void {
  const shown = useRef({ query, filterChanges });
  useLayoutEffect(() => {
    const previous = shown.current;
    shown.current = { query, filterChanges };
    const { content } = viewport;
    // A filter function that changes while the user works in the rows is the app's answer, such as hiding a done task.
    const isWorking = content?.contains(activeElementNear(content));
    const isNew = previous.query !== query || (previous.filterChanges !== filterChanges && !isWorking);
    if (isNew) viewport.reveal({ row: () => 0, align: 'start' });
  }, [viewport, query, filterChanges]);
}
