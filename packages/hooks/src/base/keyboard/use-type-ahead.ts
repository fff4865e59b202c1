'use client';

import { foldText } from '@rolltop/core';
import { findTyped, runToEnd } from '@rolltop/core/internal/base';
import type { KeyboardEvent } from 'react';
import { useSettings } from '../messages/settings.js';
import { useTypedText } from './use-typed-text.js';

/** Gives the index that a key leads to from `current`: -1 for no match, and `undefined` if the key is not typing. */
type TypeAhead = (
  event: KeyboardEvent,
  current: number,
  count: number,
  labelAt: (index: number) => string,
) => number | undefined;

/** Type-ahead over a list that is short enough to search at once, ignoring case and accents. It goes on from `seed`. */
export function useTypeAhead(seed?: string): TypeAhead {
  const { locale } = useSettings();
  const type = useTypedText(seed);

  return (event, current, count, labelAt) => {
    const text = type(event);
    if (!text) return undefined;
    // A label that is typed in full wins over a longer one that begins the same way.
    const wanted = text.length > 1 && !text.endsWith(' ') ? foldText(text) : undefined;
    const found = runToEnd(findTyped(text, current, count, labelAt, locale));
    if (wanted === undefined || (found !== -1 && foldText(labelAt(found)) === wanted)) return found;
    for (let index = 0; index < count; index++) if (foldText(labelAt(index)) === wanted) return index;
    return found;
  };
}
