'use client';

import type { MessageParams } from '@rolltop/validation';
import { type Catalog, translate } from '@rolltop/validation/internal';
import { useCallback } from 'react';
import { useSettings } from './settings.js';

/** Returns a function that translates a feature's message keys into the provider's locale, with the app's overrides. */
export function useMessages<Name extends string>(
  catalog: Catalog<Name>,
): (key: Name, params?: MessageParams) => string {
  const { locale, messages } = useSettings();
  return useCallback(
    (key, params) => translate(catalog, key, params, { locale, messages }),
    [catalog, locale, messages],
  );
}
