'use client';

import type { Items } from '@rolltop/core';
import { sampleOf } from '@rolltop/core/internal';
import { useRevised } from './use-revised.js';

/**
 * Keeps the last `value` for as long as it has the same `name` and its `functions` answer as before on a sample of
 * `items`. Inline functions then cause no pass over all rows.
 */
export function useAlike<Item, Value>(
  value: Value,
  name: string,
  functions: readonly ((item: Item) => unknown)[],
  items: Items<Item>,
): Value {
  interface Kept {
    readonly value: Value;
    readonly name: string;
    readonly functions: typeof functions;
    readonly items: Items<Item>;
    readonly given: Value;
  }
  return useRevised<Kept>((previous) => {
    const fresh = { value, name, functions, items, given: value };
    if (previous?.name !== name || previous.items !== items) return fresh;
    if (previous.given === value) return previous;
    const sample = functions.length > 0 ? sampleOf(items) : [];
    const same = functions.every((read, at) =>
      sample.every((item) => Object.is(read(item), previous.functions[at]!(item))),
    );
    return same ? { ...previous, given: value } : fresh;
  }).value;
}
