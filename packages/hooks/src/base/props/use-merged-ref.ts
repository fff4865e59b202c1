'use client';

import { type Ref, type RefCallback, useMemo } from 'react';

/** Gives `element` to `ref`, and returns the function that takes it back. */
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

/** One ref that fills two, such as a hook's and the app's. */
export function useMergedRef<Target>(
  first: Ref<Target> | undefined,
  second: Ref<Target> | undefined,
): RefCallback<Target> {
  return useMemo(() => mergeRefs([first, second]), [first, second]);
}
