import { computed } from '@preact/signals-core';

const FAN_OUT = 12;

/**
 * Combines many observable values through a tree of computeds. One change then rereads a few values on each level,
 * where a single computed would reread them all.
 */
export function computedTree<Value>(reads: readonly (() => Value)[], combine: (parts: Value[]) => Value): () => Value {
  if (reads.length <= FAN_OUT) {
    const result = computed(() => combine(reads.map((read) => read())));
    return () => result.value;
  }
  const branches = Array.from({ length: Math.ceil(reads.length / FAN_OUT) }, (_, branch) =>
    computedTree(reads.slice(branch * FAN_OUT, (branch + 1) * FAN_OUT), combine),
  );
  return computedTree(branches, combine);
}
