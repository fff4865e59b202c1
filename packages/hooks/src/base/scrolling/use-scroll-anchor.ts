'use client';

import { findAnchor, type RowShift, type RowView } from '@rolltop/core/internal/base';
import { useRef } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { useMemoWithPrevious } from '../state/use-memo-with-previous.js';
import { activeElementNear } from './row-elements.js';
import type { Viewport } from './viewport.js';

/** Identifies the search, filters and sort that produced the rows, so that changes to them can be detected. */
export interface RowQueryKeys {
  /** A string that changes with the search, the page, and any filter given as data. */
  readonly query?: string;
  /** A string that changes with the sort. */
  readonly sort?: string;
  /** Increases when the filter function really changes, but not when an inline function is merely recreated. */
  readonly filterChanges?: number;
}

interface ScrollAnchorMemo<Item> {
  readonly view: RowView<Item>;
  /** The query and sort that produced `view`. */
  readonly arrangement: string | undefined;
  readonly shift?: RowShift;
}

/** The row to keep in place on screen. Set only in a render where the rows change under the same query and sort. */
export function useScrollAnchor<Item>(
  viewport: Viewport,
  view: RowView<Item>,
  busy: boolean,
  { query, sort }: RowQueryKeys,
): RowShift | undefined {
  const wanted = `${query} ${sort}`;
  return useMemoWithPrevious<ScrollAnchorMemo<Item>>((previous) => {
    const arrangement = busy ? previous?.arrangement : wanted;
    // No row is anchored at the very top, so that the user sees rows that are added there.
    const shouldAnchor = previous?.arrangement === wanted && previous.view !== view && viewport.rows.offset > 0;
    const shift = shouldAnchor ? findAnchor(viewport.rowsInView(), previous.view.length, view) : undefined;
    return { view, arrangement, shift };
  }).shift;
}

/** Scrolls to the top when the search, filter or page changes. */
export function useTopOnNewQuery(viewport: Viewport, { query, filterChanges }: RowQueryKeys): void {
  const shown = useRef({ query, filterChanges });
  useLayoutEffect(() => {
    const previous = shown.current;
    shown.current = { query, filterChanges };
    const { content } = viewport;
    // If the filter function changes while focus is in the rows, the app is reacting to the user, as by hiding a done
    // task.
    const hasFocusInRows = content?.contains(activeElementNear(content));
    const isNew = previous.query !== query || (previous.filterChanges !== filterChanges && !hasFocusInRows);
    if (isNew) viewport.reveal({ row: () => 0, align: 'start' });
  }, [viewport, query, filterChanges]);
}
