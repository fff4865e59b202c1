'use client';

import type { RefObject } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';

/**
 * Keeps the browser's form reset from ticking or clearing the inputs at or in `root` behind React's back, by making
 * what they show their default. The reset then goes through state, where the app has its say.
 */
export function useResetGuard(root: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    if (!root.current) return;
    for (const element of [root.current, ...root.current.querySelectorAll('input')]) {
      if ('checked' in element) element.toggleAttribute('checked', element.checked === true);
    }
  });
}
