'use client';

import { useCallback } from 'react';
import { useLatest } from './use-latest.js';

/** A function that never changes and calls the latest `callback`. For events and effects, not for rendering. */
export function useStableCallback<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  const latest = useLatest(callback);
  return useCallback((...args) => latest.current(...args), [latest]);
}
