'use client';

import { type RefObject, useCallback, useInsertionEffect, useRef } from 'react';

/** A ref to `value` as of the last commit. It is current before any layout effect runs, a child's included. */
export function useLatest<Value>(value: Value): RefObject<Value> {
  const ref = useRef(value);
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}

/** A function that never changes and calls the latest `command`. For events and effects, not for rendering. */
export function useCommand<Args extends unknown[], Result>(
  command: (...args: Args) => Result,
): (...args: Args) => Result {
  const latest = useLatest(command);
  return useCallback((...args) => latest.current(...args), [latest]);
}
