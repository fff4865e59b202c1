'use client';

import { type RefObject, useReducer } from 'react';
import { useHydrated } from '../../base/state/use-hydrated.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import type { TextElement } from '../text-filter/watch-insertions.js';

/**
 * Controls an input's text without React, which would copy the text into the `value` attribute, where style sheets and
 * page recorders can read it. Call the returned function on each edit, so that an edit that the app rejects is
 * reverted.
 */
export function useUnmirroredValue(input: RefObject<TextElement | null>, value: string): () => void {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const hydrated = useHydrated();
  useLayoutEffect(() => {
    // While hydrating, what was typed earlier is still on its way to the app.
    if (hydrated && input.current && input.current.value !== value) writeTo(input.current, value);
  });
  return redraw;
}

function writeTo(element: TextElement, value: string): void {
  element.value = value;
}
