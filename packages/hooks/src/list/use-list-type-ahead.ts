'use client';

import type { Key } from '@rolltop/core';
import { findTyped, runInSlices, type Work } from '@rolltop/core/internal';
import { useEffect, useRef } from 'react';
import { stepTo } from '../collection/collection-keys.js';
import type { CollectionParts } from '../collection/use-collection.js';
import { useLatest } from '../state/use-latest.js';
import { useSettings } from '../theme/settings.js';
import { useTypedText } from './use-typed-text.js';

/** Moves to the item whose label starts with what is typed. A long search runs in slices, and the next key ends it. */
export function useListTypeAhead<Item, ItemKey extends Key>(
  view: CollectionParts<Item, ItemKey>['view'],
  getLabel: (item: Item) => string,
): CollectionParts<Item, ItemKey>['type'] {
  const { locale } = useSettings();
  const type = useTypedText();
  const stop = useRef<() => void>(undefined);
  const latestView = useLatest(view);
  useEffect(() => () => stop.current?.(), []);

  return (state, event, from) => {
    stop.current?.();
    const typed = type(event);
    if (typed === undefined) return false;

    function* search(text: string): Work<void> {
      const row = yield* findTyped(text, from.row, view.length, (index) => getLabel(view.at(index)), locale);
      if (row !== -1 && latestView.current.source === view.source) stepTo(state, { row, column: 0 });
    }
    stop.current = runInSlices(search(typed));
    return true;
  };
}
