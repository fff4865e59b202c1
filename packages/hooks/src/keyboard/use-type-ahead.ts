'use client';

import { findTyped, runToEnd } from '@rolltop/core/internal';
import type { KeyboardEvent } from 'react';
import { useTypedText } from '../list/use-typed-text.js';
import { useSettings } from '../theme/settings.js';

/** Gives the index that a key leads to from `current`: -1 for no match, and `undefined` if the key is not typing. */
type TypeAhead = (
  event: KeyboardEvent,
  current: number,
  count: number,
  labelAt: (index: number) => string,
) => number | undefined;

/** Type-ahead over a list that is short enough to search at once, ignoring case and accents. */
export function useTypeAhead(): TypeAhead {
  const { locale } = useSettings();
  const type = useTypedText();

  return (event, current, count, labelAt) => {
    const text = type(event);
    return text ? runToEnd(findTyped(text, current, count, labelAt, locale)) : undefined;
  };
}
