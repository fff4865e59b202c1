'use client';

import { findTyped, runToEnd } from '@rolltop/core/internal';
import type { KeyboardEvent } from 'react';
import { useTypedText } from '../list/use-typed-text.js';
import { useSettings } from '../theme/settings.js';

/** Type-ahead, ignoring case and accents. Gives the item that a key leads to, or nothing if the key is not for it. */
export function useItemSearch(): (event: KeyboardEvent, items: readonly HTMLElement[]) => HTMLElement | undefined {
  const { locale } = useSettings();
  const type = useTypedText();

  return (event, items) => {
    const text = type(event);
    if (text === undefined) return undefined;
    const current = items.findIndex((item) => item === event.target);
    const labelAt = (index: number): string => items[index]!.textContent.trimStart();
    return items[runToEnd(findTyped(text, current, items.length, labelAt, locale))];
  };
}
