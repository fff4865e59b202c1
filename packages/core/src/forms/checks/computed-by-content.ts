import { computed, type ReadonlySignal } from '@preact/signals-core';
import { isSameValue } from '@rolltop/validation/internal';

/** A shared empty array, so that "no items" keeps the same identity between reads. */
export const NONE: readonly never[] = [];

/** Wraps `read` to return its previous result while the content is equal, which avoids needless renders. */
export function reuseIfEqual<Value>(read: () => Value): () => Value {
  let previous: Value;
  return () => {
    const next = read();
    if (!isSameValue(previous, next)) previous = next;
    return previous;
  };
}

/** A `computed` that changes only when the content of its result does. */
export function computedByContent<Value>(read: () => Value): ReadonlySignal<Value> {
  return computed(reuseIfEqual(read));
}
