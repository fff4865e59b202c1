'use client';

import { hosted } from '@rolltop/core/internal/forms';
import { useEffect, useState } from 'react';
import { useSettings } from '../../base/messages/settings.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';

/** Gives `model` the provider's language, before the browser paints. */
export function useProviderLanguage(model: object): void {
  const settings = useSettings();
  useLayoutEffect(() => hosted(model).follow(settings), [model, settings]);
}

/** Aborts the async rules of `model` on unmount. The model stays usable, as StrictMode needs. */
export function useCancelOnUnmount(model: object | undefined): void {
  useEffect(() => model && (() => hosted(model).cancel()), [model]);
}

/** What `source` makes on mount if it is a function, already in the provider's language for a server's render. */
export function useOwned<Model extends object>(source: Model | (() => Model) | undefined): Model | undefined {
  const settings = useSettings();
  const [owned] = useState(() => {
    const model = typeof source === 'function' ? source() : undefined;
    if (model) hosted(model).follow(settings);
    return model;
  });
  return owned;
}
