import { email } from '../rules/addresses.js';
import { alphaDash, onlyAlphanumeric } from '../rules/characters.js';
import { capitalizeMonth } from '../rules/date-format.js';
import { date } from '../rules/dates.js';
import { length, maxLength, minLength, rangeLength } from '../rules/length.js';
import { greaterThan, lessThan, maxValue, minValue, number, numberOf, rangeValue } from '../rules/numbers.js';
import { regExp } from '../rules/patterns.js';
import { boolean, required, sameAs } from '../rules/presence.js';
import { expectArgument, expectCount, rule, textOf, textRule } from '../rules/rule.js';
import { compileSchema, createValidator } from '../validators/create-validator.js';
import type { Validator } from '../validators/validator.js';

/** One rule of a rule string, such as `between:1,10`. */
export interface RuleTerm {
  readonly name: string;
  /** All that follows the colon, if there is one. */
  readonly argument: string | undefined;
  /** The terms of the whole string, by name. */
  readonly allTerms: ReadonlyMap<string, string | undefined>;
}

type RuleFactory = (term: RuleTerm) => Validator;
type LimitRuleFactory = (first: number, second: number) => Validator;

export const splitArgument = (argument?: string): string[] => argument?.split(',').map((part) => part.trim()) ?? [];

function textArgument({ name, argument }: RuleTerm, example: string): string {
  expectArgument(argument !== undefined && argument !== '', name, `an argument, as in "${name}:${example}"`);
  return argument;
}

function numberArguments({ name, argument }: RuleTerm, count: 1 | 2): [first: number, last: number] {
  const parts = splitArgument(argument);
  const needs = count === 1 ? `one number, as in "${name}:3"` : `two numbers, as in "${name}:1,10"`;
  expectArgument(parts.length === count && parts.every((part) => numberOf(part) !== undefined), name, needs);
  return [Number(parts[0]), Number(parts.at(-1))];
}

/** A factory for a rule that takes no argument. */
function withoutArgument(create: () => Validator): RuleFactory {
  return (term) => {
    expectArgument(term.argument === undefined, term.name, 'no argument');
    return create();
  };
}

/** A factory for a rule that takes one number. */
function withLimit(create: (limit: number) => Validator): RuleFactory {
  return (term) => create(numberArguments(term, 1)[0]);
}

function digits(code: string, fits: (length: number, count: number) => boolean): RuleFactory {
  return withLimit((count) => {
    expectCount(count, 'a digits rule');
    return textRule(code, (text) => !/\D/.test(text) && fits(text.length, count), {}, { count });
  });
}

/**
 * A factory for `min`, `max` and `between`. They limit the value of a number, or of any input if the rule string has
 * `numeric`, and otherwise the length.
 */
function byValueOrLength(count: 1 | 2, byValue: LimitRuleFactory, byLength: LimitRuleFactory): RuleFactory {
  return (term) => {
    const [min, max] = numberArguments(term, count);
    const valueRule = byValue(min, max);
    // No length is negative or fractional, so such a limit can only be meant for a value.
    if (term.allTerms.has('numeric') || [min, max].some((limit) => limit < 0 || limit % 1 !== 0)) return valueRule;
    const value = compileSchema(valueRule);
    const size = compileSchema(byLength(min, max));
    const isNumber = (input: unknown): boolean => typeof input === 'number' || typeof input === 'bigint';
    return createValidator([{ step: (context) => (isNumber(context.value) ? value : size).step(context) }]);
  };
}

/** A rule string holds only text, so numbers and booleans are compared by how they are written. */
function asText(value: unknown): string | undefined {
  return typeof value === 'boolean' ? String(value) : textOf(value);
}

function inRule(term: RuleTerm): Validator {
  const values = splitArgument(textArgument(term, 'red,green'));
  const fault = { code: 'oneOf', params: { values: values.join(', ') } };
  return rule((value) => (values.some((item) => item === asText(value)) ? undefined : fault));
}

function notInRule(term: RuleTerm): Validator {
  const values = splitArgument(textArgument(term, 'red,green'));
  return rule((value) => (values.some((item) => item === asText(value)) ? { code: 'noneOf' } : undefined));
}

function equalRule(term: RuleTerm): Validator {
  const expected = textArgument(term, 'yes');
  const fault = { code: 'equal', params: { expected }, variant: expected === 'true' ? 'true' : undefined };
  return rule((value) => (asText(value) === expected ? undefined : fault));
}

function regexRule(term: RuleTerm): Validator {
  const argument = textArgument(term, '[A-Z]+');
  const [, source = argument, flags] = /^\/(.+)\/([dgimsuvy]*)$/s.exec(argument) ?? [];
  try {
    return regExp(new RegExp(source, flags));
  } catch (cause) {
    throw new RangeError(`Rolltop: regex needs a regular expression, not "${argument}".`, { cause });
  }
}

const dateIn = (format: string): Validator => date(capitalizeMonth(format));

/** The rule-string names of the `rules` functions that are named differently, for the "Did you mean" hint. */
export const RULE_STRING_NAMES: Readonly<Record<string, string>> = {
  minLength: 'length_min',
  maxLength: 'length_max',
  rangeLength: 'between',
  minValue: 'gte',
  maxValue: 'lte',
  rangeValue: 'between',
  greaterThan: 'gt',
  lessThan: 'lt',
  oneOf: 'in',
  noneOf: 'notIn',
};

export function namedRules(): ReadonlyMap<string, RuleFactory> {
  return new Map<string, RuleFactory>(
    Object.entries({
      required: withoutArgument(required),
      alphaNumeric: withoutArgument(onlyAlphanumeric),
      alphaDash: withoutArgument(alphaDash),
      numeric: withoutArgument(number),
      email: withoutArgument(email),
      boolean: withoutArgument(boolean),
      date: (term) => withoutArgument(() => dateIn(term.allTerms.get('format') || 'dd/MM/yyyy'))(term),
      format: (term) => dateIn(textArgument(term, 'dd-mm-yyyy')),
      digits: digits('digits', (size, count) => size === count),
      digits_min: digits('minDigits', (size, count) => size >= count),
      digits_max: digits('maxDigits', (size, count) => size <= count),
      length: withLimit(length),
      length_min: withLimit(minLength),
      length_max: withLimit(maxLength),
      min: byValueOrLength(
        1,
        (min) => minValue(min),
        (min) => minLength(min),
      ),
      max: byValueOrLength(
        1,
        (max) => maxValue(max),
        (max) => maxLength(max),
      ),
      between: byValueOrLength(2, rangeValue, rangeLength),
      gt: withLimit(greaterThan),
      gte: withLimit(minValue),
      lt: withLimit(lessThan),
      lte: withLimit(maxValue),
      in: inRule,
      notIn: notInRule,
      equal: equalRule,
      same: (term) => sameAs(textArgument(term, 'password')),
      regex: regexRule,
    } satisfies Record<string, RuleFactory>),
  );
}
