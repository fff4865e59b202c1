'use client';

import { sameValues } from '@rolltop/core/internal/base';
import { useInsertionEffect, useRef } from 'react';

/** Derives a value with the last committed one at hand, to keep the parts that still hold. `revise` must be pure. */
export function useMemoWithPrevious<Value>(revise: (previous: Value | undefined) => Value): Value {
  'use no memo';
  const committed = useRef<Value>(undefined);
  // eslint-disable-next-line react-hooks/refs -- Written only on commit, so a discarded render leaves no trace.
  const value = revise(committed.current);
  useInsertionEffect(() => {
    committed.current = value;
  });
  return value;
}

export function sameFields<Value extends object>(a: Value, b: Value): boolean {
  for (const name in a) if (a[name] !== b[name]) return false;
  return true;
}

/** `useMemo` for a value that must follow `inputs` alone, though it is made with the newest of other things, such as a model's state. */
export function useMemoByInputs<Value>(inputs: readonly unknown[], make: () => Value): Value {
  return useMemoWithPrevious<{ inputs: typeof inputs; value: Value }>((previous) =>
    previous && sameValues(previous.inputs, inputs) ? previous : { inputs, value: make() },
  ).value;
}
