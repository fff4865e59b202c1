'use client';

import { useHydrated } from '../state/use-hydrated.js';

export function isApple(): boolean {
  return /Mac|iPhone|iPad/.test(navigator.userAgent);
}

/** Whether keys are named Apple's way. A server cannot know, so it says no until hydration. */
export function useApple(): boolean {
  return useHydrated() && isApple();
}
