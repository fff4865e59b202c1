'use client';

import { wordLabel } from '@rolltop/validation/internal';
import { useCallback } from 'react';
import { useSettings } from './settings.js';

/** Gives a function that words a catalog key from the provider's messages, and returns anything else as it is. */
export function useWording(): <Content>(content: Content) => Content | string {
  const { locale, messages } = useSettings();
  return useCallback(
    (content) => (typeof content === 'string' ? wordLabel(content, { locale, messages }) : content),
    [locale, messages],
  );
}
