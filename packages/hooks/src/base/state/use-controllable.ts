'use client';

import { useState } from 'react';
import { useStableCallback } from './use-stable-callback.js';

/** The second argument of every change callback. */
export interface ChangeDetails<Reason extends string> {
  /** What caused the change. */
  readonly reason: Reason;
}

/**
 * State that is controlled unless `controlled` is `undefined`. The setter is stable, and calls `onChange` in both
 * modes.
 */
export function useControllable<Value, Details>(
  controlled: Value | undefined,
  initial: Value,
  onChange: ((value: Value, details: Details) => void) | undefined,
): [Value, (value: Value, details: Details) => void] {
  const [own, setOwn] = useState(() => initial);
  const value = controlled === undefined ? own : controlled;
  const set = useStableCallback((next: Value, details: Details) => {
    if (controlled === undefined) setOwn(() => next);
    if (!Object.is(next, value)) onChange?.(next, details);
  });
  return [value, set];
}
