import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Message, Messages } from '../messages/translate.js';
import { type ChainOptions, createValidator, planOf } from '../validators/create-validator.js';
import type { Step } from '../validators/run.js';
import type { Validator } from '../validators/validator.js';
import { namedRules, NAMES_IN_STRINGS, splitArgument, type Term } from './named-rules.js';
import { nearestName } from './nearest-name.js';

export interface ParseRulesOptions extends Omit<ChainOptions, 'messages'> {
  /** Wordings by rule name, such as `min`. */
  readonly messages?: Messages;
  /** The app's own rules by name, each made from its comma-separated arguments. They replace built-in ones. */
  readonly rules?: Readonly<Record<string, (args: readonly string[]) => StandardSchemaV1>>;
}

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

function build(term: Term, source: string, appRules: NonNullable<ParseRulesOptions['rules']>): StandardSchemaV1 {
  const { name, argument } = term;
  if (Object.hasOwn(appRules, name)) return appRules[name]!(splitArgument(argument));
  builtIn ??= namedRules();
  const create = builtIn.get(name);
  if (create) return create(term);
  const nearest = nearestName(name, [...Object.keys(appRules), ...builtIn.keys(), ...Object.keys(NAMES_IN_STRINGS)])!;
  const meant = Object.hasOwn(appRules, nearest) ? nearest : (NAMES_IN_STRINGS[nearest] ?? nearest);
  throw new RangeError(
    `Rolltop: "${source}" has the unknown rule "${name}". Did you mean "${meant}"? ` +
      "A rule that strings lack goes beside the string, as in ['required', rules.integer()].",
  );
}

/** The chain that a string such as `'required|min:2|max:20'` spells. A wrong name or argument throws at once. */
export function parseRules(source: string, options: ParseRulesOptions = {}): Validator {
  const { messages = {}, rules = {}, label, collect } = options;
  const terms = splitTerms(source);
  const others = new Map(terms);
  const parts = terms.map(([name, argument]) => {
    const plan = planOf(build({ name, argument, others }, source, rules));
    return Object.hasOwn(messages, name) ? { ...plan, step: reworded(plan.step, messages[name]!) } : plan;
  });
  return createValidator(parts, { label, collect });
}

function reworded(step: Step, message: Message): Step {
  return (run) => {
    const earlier = run.findings.length;
    function reword(): undefined {
      for (const finding of run.findings.splice(earlier)) run.findings.push({ ...finding, message });
    }
    return step(run)?.then(reword) ?? reword();
  };
}

const CACHE_SIZE = 500;
const cache = new Map<string, Validator>();

/** `parseRules` with no options. Large forms repeat a few strings, so each is parsed once. */
export function parseKnownRules(source: string): Validator {
  const validator = cache.get(source) ?? parseRules(source);
  if (cache.size >= CACHE_SIZE) cache.clear();
  cache.set(source, validator);
  return validator;
}
