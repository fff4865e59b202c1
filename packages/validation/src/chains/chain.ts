import { parseRulesCached } from '../rule-strings/parse-rules.js';
import {
  type ChainOptions,
  type CompiledRules,
  compileSchema,
  createValidator,
  joinCompiledRules,
} from '../validators/create-validator.js';
import { isStandardSchema } from '../validators/standard-schema.js';
import type { OutputOf, Rules, Validator } from '../validators/validator.js';
import { isRecord } from '../validators/values.js';

function compileEach(rules: Rules): CompiledRules[] {
  if (typeof rules === 'string') return [compileSchema(parseRulesCached(rules))];
  // Array.isArray does not rule out a readonly array in its false branch.
  return Array.isArray(rules)
    ? rules.flatMap(compileEach)
    : [compileSchema(rules as Exclude<Rules, string | readonly Rules[]>)];
}

/** Compiles anything that a `rules` option takes into one step. */
export function compile(rules: Rules, options?: ChainOptions): CompiledRules {
  const parts = compileEach(rules);
  return parts.length === 1 && !options ? parts[0]! : joinCompiledRules(parts, options);
}

function isOptions(last: unknown): last is ChainOptions {
  return isRecord(last) && !isStandardSchema(last);
}

/** Runs rules in order and stops at the first error, so a costly rule goes last. Options may follow the rules. */
export function chain<const List extends readonly Rules[]>(...rules: List): Validator<OutputOf<List>>;
export function chain<const List extends readonly Rules[]>(
  ...rules: [...List, options: ChainOptions]
): Validator<OutputOf<List>>;
export function chain(...items: readonly (Rules | ChainOptions)[]): Validator {
  const last = items.at(-1);
  const options = isOptions(last) ? last : undefined;
  const unknownOption = Object.keys(options ?? {}).find((name) => !['collect', 'label', 'messages'].includes(name));
  if (unknownOption !== undefined) {
    throw new TypeError(`Rolltop: chain has no option "${unknownOption}". It takes collect, label and messages.`);
  }
  // The overloads allow options in the last place only.
  return createValidator(compileEach((options ? items.slice(0, -1) : items) as Rules), options);
}
