'use client';

import type { Key } from '@rolltop/core';
import { findTypeAheadMatch, runInSlices, type Work } from '@rolltop/core/internal/base';
import { useEffect, useRef } from 'react';
import { useTypedText } from '../../base/keyboard/use-typed-text.js';
import { useSettings } from '../../base/messages/settings.js';
import { useLatest } from '../../base/state/use-latest.js';
import { stepTo } from '../collection/collection-keys.js';
import type { InputBehaviour, CollectionState } from '../collection/collection-state.js';

/**
 * Moves to the item whose label starts with the typed text. A long search runs in slices, and the next key cancels it.
 */
export function useListTypeAhead<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  getLabel: (item: Item) => string,
): InputBehaviour {
  const { view } = state;
  const { locale } = useSettings();
  const appendKey = useTypedText();
  const stop = useRef<() => void>(undefined);
  const latestView = useLatest(view);
  useEffect(() => () => stop.current?.(), []);

  const onKey: InputBehaviour['onKey'] = (event, from) => {
    stop.current?.();
    const typed = appendKey(event);
    if (typed === undefined) return false;

    function* search(text: string): Work<void> {
      const row = yield* findTypeAheadMatch(
        text,
        Math.min(from.row, view.length - 1),
        view.length,
        (index) => getLabel(view.at(index)),
        locale,
      );
      if (row !== -1 && latestView.current.source === view.source) stepTo(state, { row, column: 0 });
    }
    stop.current = runInSlices(search(typed));
    return true;
  };
  return { onKey };
}
