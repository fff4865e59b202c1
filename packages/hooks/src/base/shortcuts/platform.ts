'use client';

import { useHydrated } from '../state/use-hydrated.js';

export function isApple(): boolean {
  return /Mac|iPhone|iPad/.test(navigator.userAgent);
}

/** Whether to name keys as Apple does. A server cannot know, so this is false until hydration. */
export function useIsApple(): boolean {
  return useHydrated() && isApple();
}
