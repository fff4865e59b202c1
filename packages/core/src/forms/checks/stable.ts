import { computed, type ReadonlySignal } from '@preact/signals-core';
import { isSameValue } from '@rolltop/validation/internal';

export const NONE: readonly never[] = [];

/** Makes `read` give its last result again while the new one has the same content, so that nothing renders for it. */
export function reusingEqual<Value>(read: () => Value): () => Value {
  let last: Value;
  return () => {
    const next = read();
    if (!isSameValue(last, next)) last = next;
    return last;
  };
}

/** A `computed` that changes only when the content of its result does. */
export function stable<Value>(read: () => Value): ReadonlySignal<Value> {
  return computed(reusingEqual(read));
}
