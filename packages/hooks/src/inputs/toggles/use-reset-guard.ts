'use client';

import type { RefObject } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';

/**
 * Keeps a native form reset from changing the inputs in `root` without React knowing, by making their current state
 * their default. The reset then goes through React state, which the app can control.
 */
export function useResetGuard(root: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    if (!root.current) return;
    for (const element of [root.current, ...root.current.querySelectorAll('input')]) {
      if ('checked' in element) element.toggleAttribute('checked', element.checked === true);
    }
  });
}
