import { computed } from '@preact/signals-core';

/** Whether a field is hidden, or read-only: a constant or a computed. */
export interface FieldFlag {
  readonly value: boolean;
}

/** Combines a field's own `hidden` or `readOnly` option with its group's relation. A constant needs no computed. */
export function createFieldFlag(own: boolean | (() => boolean) = false, relation?: () => unknown): FieldFlag {
  if (typeof own === 'boolean' && !relation) return { value: own };
  return computed(() => Boolean((typeof own === 'function' ? own() : own) || relation?.()));
}
