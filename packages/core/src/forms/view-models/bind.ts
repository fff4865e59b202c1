import { batch, effect, type Signal, untracked } from '@preact/signals-core';
import { isSameValue } from '@rolltop/validation/internal';
import type { FieldNode } from './field-node.js';
import { expectInput } from './value-kinds.js';
import { ValueNode } from './value-node.js';

/** Keeps a field and a signal equal, starting with the signal's value. Unparsable text leaves the signal as it is. */
export function bind(node: FieldNode, source: Signal<unknown>): () => void {
  const isDerived = node.placement.derive !== undefined;
  let lastSynced = source.peek();
  if (!isDerived) {
    expectInput(node.definition, node.name, lastSynced);
    batch(() => node.load(lastSynced));
  }
  return effect(() => {
    const signalValue = source.value;
    const fieldValue = node.value;
    const isUnreadable = node instanceof ValueNode && node.isUnreadable;
    if (!isDerived && !Object.is(signalValue, lastSynced)) {
      lastSynced = signalValue;
      if (isUnreadable || !isSameValue(signalValue, fieldValue)) untracked(() => node.setValue(signalValue));
    } else if (!isUnreadable && !isSameValue(signalValue, fieldValue)) {
      lastSynced = fieldValue;
      source.value = fieldValue;
    }
  });
}
