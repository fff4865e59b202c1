'use client';

import { computed, effect, type ReadonlySignal, untracked } from '@rolltop/core';
import { useMemo, useSyncExternalStore } from 'react';

function subscribeTo(source: ReadonlySignal<unknown>, onChange: () => void): () => void {
  let started = false;
  return effect(() => {
    try {
      void source.value;
    } catch {
      // The next render reads the signal again and throws there, so an error boundary gets the error, not the signal's
      // writer.
    }
    if (started) untracked(onChange);
    started = true;
  });
}

/** Returns `read()`, and renders again when a signal that it read makes the result change. */
export function useObserved<Value>(read: () => Value): Value {
  const { subscribe, get } = useMemo(() => {
    const source = computed(read);
    return { subscribe: (onChange: () => void) => subscribeTo(source, onChange), get: () => source.peek() };
  }, [read]);
  return useSyncExternalStore(subscribe, get, get);
}
