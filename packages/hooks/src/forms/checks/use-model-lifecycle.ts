'use client';

import { internalsOf } from '@rolltop/core/internal/forms';
import { useEffect, useState } from 'react';
import { useSettings } from '../../base/messages/settings.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';

/** Gives `model` the provider's language, before the browser paints. */
export function useProviderLanguage(model: object): void {
  const settings = useSettings();
  useLayoutEffect(() => internalsOf(model).inheritLanguage(settings), [model, settings]);
}

/** Aborts the async rules of `model` on unmount. The model stays usable, as StrictMode needs. */
export function useCancelOnUnmount(model: object | undefined): void {
  useEffect(() => {
    if (!model) return;
    return () => internalsOf(model).cancel();
  }, [model]);
}

/**
 * If `source` is a function, calls it once on mount and returns the model. The model gets the provider's language at
 * once, because effects do not run in a server render.
 */
export function useOwnedModel<Model extends object>(source: Model | (() => Model) | undefined): Model | undefined {
  const settings = useSettings();
  const [owned] = useState(() => {
    const model = typeof source === 'function' ? source() : undefined;
    if (model) internalsOf(model).inheritLanguage(settings);
    return model;
  });
  return owned;
}
