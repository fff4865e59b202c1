'use client';

import { foldText } from '@rolltop/core';
import { findTypeAheadMatch, runToEnd } from '@rolltop/core/internal/base';
import type { KeyboardEvent } from 'react';
import { useSettings } from '../messages/settings.js';
import { useTypedText } from './use-typed-text.js';

/** Returns the index that a key moves to from `current`: -1 for no match, or `undefined` if the key types no text. */
type TypeAhead = (
  event: KeyboardEvent,
  current: number,
  count: number,
  labelAt: (index: number) => string,
) => number | undefined;

/**
 * Type-ahead for a list that is short enough to search synchronously. It ignores case and accents. `initialText` counts
 * as already typed.
 */
export function useTypeAhead(initialText?: string): TypeAhead {
  const { locale } = useSettings();
  const appendKey = useTypedText(initialText);

  return (event, current, count, labelAt) => {
    const text = appendKey(event);
    if (!text) return undefined;
    // A label that is typed in full wins over a longer one that begins the same way.
    const wanted = text.length > 1 && !text.endsWith(' ') ? foldText(text) : undefined;
    const found = runToEnd(findTypeAheadMatch(text, current, count, labelAt, locale));
    if (wanted === undefined || (found !== -1 && foldText(labelAt(found)) === wanted)) return found;
    for (let index = 0; index < count; index++) if (foldText(labelAt(index)) === wanted) return index;
    return found;
  };
}
