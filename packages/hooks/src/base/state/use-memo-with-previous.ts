'use client';

import { sameValues } from '@rolltop/core/internal/base';
import { useInsertionEffect, useRef } from 'react';

/**
 * Derives a value on every render from the last committed value, so that unchanged parts can be reused. `derive` must
 * be pure.
 */
export function useMemoWithPrevious<Value>(derive: (previous: Value | undefined) => Value): Value {
  'use no memo';
  const committed = useRef<Value>(undefined);
  // eslint-disable-next-line react-hooks/refs -- Written only on commit, so a discarded render leaves no trace.
  const value = derive(committed.current);
  useInsertionEffect(() => {
    committed.current = value;
  });
  return value;
}

/** Whether every field of `a` has the same value in `b`. Extra fields in `b` are ignored. */
export function sameFields<Value extends object>(a: Value, b: Value): boolean {
  for (const name in a) if (a[name] !== b[name]) return false;
  return true;
}

/**
 * Like `useMemo`, but only `inputs` trigger a recomputation, even if `create` reads other values, such as a model's
 * state.
 */
export function useMemoByInputs<Value>(inputs: readonly unknown[], create: () => Value): Value {
  return useMemoWithPrevious<{ inputs: typeof inputs; value: Value }>((previous) =>
    previous && sameValues(previous.inputs, inputs) ? previous : { inputs, value: create() },
  ).value;
}
