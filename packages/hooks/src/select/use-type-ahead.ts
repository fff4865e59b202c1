'use client';

import { findTyped, runToEnd } from '@rolltop/core/internal';
import type { KeyboardEvent } from 'react';
import { useTypedText } from '../list/use-typed-text.js';
import { useSettings } from '../theme/settings.js';

/** Gives the index that a key leads to from `current`: -1 for no match, and `undefined` if the key is not typing. */
export function useTypeAhead(
  count: number,
  labelAt: (index: number) => string,
): (event: KeyboardEvent, current: number) => number | undefined {
  const { locale } = useSettings();
  const type = useTypedText();

  return (event, current) => {
    const text = type(event);
    return text ? runToEnd(findTyped(text, current, count, labelAt, locale)) : undefined;
  };
}
