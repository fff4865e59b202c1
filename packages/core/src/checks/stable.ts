import { computed, type ReadonlySignal } from '@preact/signals-core';
import { isSameValue } from '@rolltop/validation/internal';

export const NONE: readonly never[] = [];

/** A `computed` that keeps its last result while the new one has the same content, so that nothing renders for it. */
export function stable<Value>(read: () => Value): ReadonlySignal<Value> {
  let last: Value;
  return computed(() => {
    const next = read();
    if (!isSameValue(last, next)) last = next;
    return last;
  });
}
