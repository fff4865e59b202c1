'use client';

import { computed, effect, type ReadonlySignal, untracked } from '@rolltop/core';
import { useMemo, useSyncExternalStore } from 'react';

function follow(source: ReadonlySignal<unknown>, onChange: () => void): () => void {
  let started = false;
  return effect(() => {
    try {
      void source.value;
    } catch {
      // The next render reads it again and throws there, to an error boundary and not to whoever wrote the signal.
    }
    if (started) untracked(onChange);
    started = true;
  });
}

/** Returns `read()`, and renders again when a signal that it read makes the result change. */
export function useObserved<Value>(read: () => Value): Value {
  const { subscribe, get } = useMemo(() => {
    const source = computed(read);
    return { subscribe: (onChange: () => void) => follow(source, onChange), get: () => source.peek() };
  }, [read]);
  return useSyncExternalStore(subscribe, get, get);
}
