import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Message, Messages } from '../messages/translate.js';
import { type ChainOptions, compileSchema, createValidator } from '../validators/create-validator.js';
import type { RuleStep } from '../validators/rule-context.js';
import type { Validator } from '../validators/validator.js';
import { namedRules, RULE_STRING_NAMES, type RuleTerm, splitArgument } from './named-rules.js';
import { nearestName } from './nearest-name.js';

export interface ParseRulesOptions extends Omit<ChainOptions, 'messages'> {
  /** Messages by rule name, such as `min`. */
  readonly messages?: Messages;
  /** The app's own rules by name, each made from its comma-separated arguments. They replace built-in ones. */
  readonly rules?: Readonly<Record<string, (args: readonly string[]) => StandardSchemaV1>>;
}

/**
 * Splits a rule string at each `|`. A `regex` rule takes the rest of the string, because its pattern may contain `|`.
 */
function splitTerms(source: string): [name: string, argument: string | undefined][] {
  const parts = source.split('|');
  const regexAt = parts.findIndex((part) => /^\s*regex\s*:/.test(part));
  if (regexAt >= 0) parts.push(parts.splice(regexAt).join('|'));
  return parts
    .filter((part) => part.trim() !== '')
    .map((part) => {
      const colon = part.indexOf(':');
      if (colon < 0) return [part.trim(), undefined];
      const name = part.slice(0, colon).trim();
      const argument = part.slice(colon + 1);
      return [name, name === 'regex' ? argument : argument.trim()];
    });
}

let builtIn: ReturnType<typeof namedRules> | undefined;

function buildRule(
  term: RuleTerm,
  source: string,
  appRules: NonNullable<ParseRulesOptions['rules']>,
): StandardSchemaV1 {
  const { name, argument } = term;
  if (Object.hasOwn(appRules, name)) return appRules[name]!(splitArgument(argument));
  builtIn ??= namedRules();
  const create = builtIn.get(name);
  if (create) return create(term);
  const nearest = nearestName(name, [...Object.keys(appRules), ...builtIn.keys(), ...Object.keys(RULE_STRING_NAMES)])!;
  const suggestion = Object.hasOwn(appRules, nearest) ? nearest : (RULE_STRING_NAMES[nearest] ?? nearest);
  throw new RangeError(
    `Rolltop: "${source}" has the unknown rule "${name}". Did you mean "${suggestion}"? ` +
      "A rule that strings lack goes beside the string, as in ['required', rules.integer()].",
  );
}

/** Parses a string such as `'required|min:2|max:20'` into a chain. A wrong name or argument throws at once. */
export function parseRules(source: string, options: ParseRulesOptions = {}): Validator {
  const { messages = {}, rules = {}, label, collect } = options;
  const terms = splitTerms(source);
  const allTerms = new Map(terms);
  const parts = terms.map(([name, argument]) => {
    const compiled = compileSchema(buildRule({ name, argument, allTerms }, source, rules));
    return Object.hasOwn(messages, name)
      ? { ...compiled, step: withMessage(compiled.step, messages[name]!) }
      : compiled;
  });
  return createValidator(parts, { label, collect });
}

/** Wraps `step` so that every finding it reports has `message`. */
function withMessage(step: RuleStep, message: Message): RuleStep {
  return (context) => {
    const previousCount = context.findings.length;
    function replaceMessages(): undefined {
      for (const finding of context.findings.splice(previousCount)) context.findings.push({ ...finding, message });
    }
    return step(context)?.then(replaceMessages) ?? replaceMessages();
  };
}

const CACHE_SIZE = 500;
const cache = new Map<string, Validator>();

/** `parseRules` with no options. Large forms repeat a few strings, so each is parsed once. */
export function parseRulesCached(source: string): Validator {
  const validator = cache.get(source) ?? parseRules(source);
  if (cache.size >= CACHE_SIZE) cache.clear();
  cache.set(source, validator);
  return validator;
}
