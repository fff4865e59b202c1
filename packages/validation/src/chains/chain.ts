import { parseKnownRules } from '../rule-strings/parse-rules.js';
import { type ChainOptions, createValidator, joinPlans, type Plan, planOf } from '../validators/create-validator.js';
import { isStandardSchema } from '../validators/standard-schema.js';
import type { OutputOf, Rules, Validator } from '../validators/validator.js';
import { isRecord } from '../validators/values.js';

function partsOf(rules: Rules): Plan[] {
  if (typeof rules === 'string') return [planOf(parseKnownRules(rules))];
  // Array.isArray does not rule out a readonly array in its false branch.
  return Array.isArray(rules) ? rules.flatMap(partsOf) : [planOf(rules as Exclude<Rules, string | readonly Rules[]>)];
}

/** The plan for anything that a `rules` option takes. */
export function compile(rules: Rules, options?: ChainOptions): Plan {
  const parts = partsOf(rules);
  return parts.length === 1 && !options ? parts[0]! : joinPlans(parts, options);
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
  const stray = Object.keys(options ?? {}).find((name) => !['collect', 'label', 'messages'].includes(name));
  if (stray !== undefined) {
    throw new TypeError(`Rolltop: chain has no option "${stray}". It takes collect, label and messages.`);
  }
  // The overloads allow options in the last place only.
  return createValidator(partsOf((options ? items.slice(0, -1) : items) as Rules), options);
}
