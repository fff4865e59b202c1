'use client';

import { useSyncExternalStore } from 'react';

export function isApple(): boolean {
  return /Mac|iPhone|iPad/.test(navigator.userAgent);
}

const neverChanges = () => () => {};

/** Whether keys are named Apple's way. A server cannot know, so it says no until hydration. */
export function useApple(): boolean {
  return useSyncExternalStore(neverChanges, isApple, () => false);
}
