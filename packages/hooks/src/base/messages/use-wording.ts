'use client';

import { translateLabel } from '@rolltop/validation/internal';
import { useCallback } from 'react';
import { useSettings } from './settings.js';

/** Returns a function that translates a key from the provider's messages, and returns any other content unchanged. */
export function useWording(): <Content>(content: Content) => Content | string {
  const { locale, messages } = useSettings();
  return useCallback(
    (content) => (typeof content === 'string' ? translateLabel(content, { locale, messages }) : content),
    [locale, messages],
  );
}
