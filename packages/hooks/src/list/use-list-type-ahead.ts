'use client';

import type { Key } from '@rolltop/core';
import { findTyped, runInSlices, type Work } from '@rolltop/core/internal';
import { useEffect, useRef } from 'react';
import { stepTo } from '../collection/collection-keys.js';
import type { CollectionParts } from '../collection/use-collection.js';
import { typedCharacter } from '../keyboard/keys.js';
import { useLatest } from '../state/use-latest.js';
import { useSettings } from '../theme/settings.js';

const PAUSE_MS = 700;

/** Moves to the item whose label starts with what is typed. A long search runs in slices, and the next key ends it. */
export function useListTypeAhead<Item, ItemKey extends Key>(
  view: CollectionParts<Item, ItemKey>['view'],
  getLabel: (item: Item) => string,
): CollectionParts<Item, ItemKey>['type'] {
  const { locale } = useSettings();
  const typed = useRef({ text: '', time: -Infinity });
  const stop = useRef<() => void>(undefined);
  const latestView = useLatest(view);
  useEffect(() => () => stop.current?.(), []);

  return (state, event, from) => {
    stop.current?.();
    const character = typedCharacter(event);
    const before = event.timeStamp - typed.current.time < PAUSE_MS ? typed.current.text : '';
    if (character === undefined || (character === ' ' && before === '')) {
      if (event.key !== 'Shift' && event.key !== 'Dead' && event.key !== 'AltGraph') typed.current.text = '';
      return false;
    }
    const text = before + character;
    typed.current = { text, time: event.timeStamp };

    function* search(): Work<void> {
      const row = yield* findTyped(text, from.row, view.length, (index) => getLabel(view.at(index)), locale);
      if (row !== -1 && latestView.current.source === view.source) stepTo(state, { row, column: 0 });
    }
    stop.current = runInSlices(search());
    return true;
  };
}
