import { compile, type CompiledRules } from '@rolltop/validation/internal';
import type { FieldDefinition } from './definitions.js';

const cache = new WeakMap<FieldDefinition, CompiledRules>();

/** Compiles a field's rules. Cached by definition, so that the rows of a list share one compiled copy. */
export function compileFieldRules(definition: FieldDefinition): CompiledRules | undefined {
  if (definition.rules === undefined) return undefined;
  const compiledRules = cache.get(definition) ?? compile(definition.rules);
  cache.set(definition, compiledRules);
  return compiledRules;
}
