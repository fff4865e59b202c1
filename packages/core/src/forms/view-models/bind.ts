import { batch, effect, type Signal, untracked } from '@preact/signals-core';
import { isSameValue } from '@rolltop/validation/internal';
import type { FieldNode } from './field-node.js';
import { expectInput } from './value-kinds.js';
import { ValueNode } from './value-node.js';

/** Keeps a field and a signal equal, starting from the signal. Text that cannot be read does not reach the signal. */
export function bind(node: FieldNode, source: Signal<unknown>): () => void {
  const isDerived = node.place.derive !== undefined;
  let agreed = source.peek();
  if (!isDerived) {
    expectInput(node.definition, node.name, agreed);
    batch(() => node.load(agreed));
  }
  return effect(() => {
    const outer = source.value;
    const inner = node.value;
    const isUnreadable = node instanceof ValueNode && node.isUnreadable;
    if (!isDerived && !Object.is(outer, agreed)) {
      agreed = outer;
      if (isUnreadable || !isSameValue(outer, inner)) untracked(() => node.setValue(outer));
    } else if (!isUnreadable && !isSameValue(outer, inner)) {
      source.value = agreed = inner;
    }
  });
}
