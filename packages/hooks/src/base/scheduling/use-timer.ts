'use client';

import { useEffect, useMemo, useRef } from 'react';

export interface Timer {
  /** Runs `action` after `delay` milliseconds, or at once if `delay` is 0. It replaces any pending action. */
  start: (delay: number, action: () => void) => void;
  cancel: () => void;
}

/** A timer for one delayed action at a time, cancelled on unmount. */
export function useTimer(): Timer {
  const waiting = useRef<ReturnType<typeof setTimeout>>(undefined);
  const timer = useMemo<Timer>(
    () => ({
      start(delay, action) {
        clearTimeout(waiting.current);
        if (delay > 0) waiting.current = setTimeout(action, delay);
        else action();
      },
      cancel: () => clearTimeout(waiting.current),
    }),
    [],
  );
  useEffect(() => timer.cancel, [timer]);
  return timer;
}
