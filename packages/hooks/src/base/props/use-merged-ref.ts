'use client';

import { type Ref, type RefCallback, useMemo } from 'react';

/** Sets `ref` to `element`, and returns a function that clears it. */
function attach<Target>(ref: Ref<Target> | undefined, element: Target): () => void {
  if (typeof ref === 'function') {
    const cleanup = ref(element);
    return typeof cleanup === 'function' ? cleanup : () => ref(null);
  }
  if (ref) ref.current = element;
  return () => {
    if (ref) ref.current = null;
  };
}

function mergeRefs<Target>(refs: readonly (Ref<Target> | undefined)[]): RefCallback<Target> {
  let cleanups: (() => void)[] = [];
  return (element) => {
    for (const cleanup of cleanups) cleanup();
    cleanups = element === null ? [] : refs.map((ref) => attach(ref, element));
  };
}

/** Merges two refs into one, such as a hook's and the app's. */
export function useMergedRef<Target>(
  first: Ref<Target> | undefined,
  second: Ref<Target> | undefined,
): RefCallback<Target> {
  return useMemo(() => mergeRefs([first, second]), [first, second]);
}
