import { email } from '../rules/addresses.js';
import { alphaDash, onlyAlphanumeric } from '../rules/characters.js';
import { capitalizeMonth } from '../rules/date-format.js';
import { date } from '../rules/dates.js';
import { length, maxLength, minLength, rangeLength } from '../rules/length.js';
import { greaterThan, lessThan, maxValue, minValue, number, numberOf, rangeValue } from '../rules/numbers.js';
import { regExp } from '../rules/patterns.js';
import { boolean, required, sameAs } from '../rules/presence.js';
import { expectArgument, expectCount, rule, textOf, textRule } from '../rules/rule.js';
import { createValidator, planOf } from '../validators/create-validator.js';
import type { Validator } from '../validators/validator.js';

/** One rule of a rule string, such as `between:1,10`. */
export interface Term {
  readonly name: string;
  /** All that follows the colon, if there is one. */
  readonly argument: string | undefined;
  /** The terms of the whole string, by name. */
  readonly others: ReadonlyMap<string, string | undefined>;
}

type Build = (term: Term) => Validator;
type Limited = (first: number, second: number) => Validator;

export const splitArgument = (argument?: string): string[] => argument?.split(',').map((part) => part.trim()) ?? [];

function textArgument({ name, argument }: Term, example: string): string {
  expectArgument(argument !== undefined && argument !== '', name, `an argument, as in "${name}:${example}"`);
  return argument;
}

function numberArguments({ name, argument }: Term, count: 1 | 2): [first: number, last: number] {
  const parts = splitArgument(argument);
  const needs = count === 1 ? `one number, as in "${name}:3"` : `two numbers, as in "${name}:1,10"`;
  expectArgument(parts.length === count && parts.every((part) => numberOf(part) !== undefined), name, needs);
  return [Number(parts[0]), Number(parts.at(-1))];
}

function bare(create: () => Validator): Build {
  return (term) => {
    expectArgument(term.argument === undefined, term.name, 'no argument');
    return create();
  };
}

function limited(create: (limit: number) => Validator): Build {
  return (term) => create(numberArguments(term, 1)[0]);
}

function digits(code: string, fits: (length: number, count: number) => boolean): Build {
  return limited((count) => {
    expectCount(count, 'a digits rule');
    return textRule(code, (text) => !/\D/.test(text) && fits(text.length, count), {}, { count });
  });
}

/** Compares the value of a number, or of anything in a `numeric` string, and otherwise the length. */
function sized(count: 1 | 2, byValue: Limited, byLength: Limited): Build {
  return (term) => {
    const [min, max] = numberArguments(term, count);
    const valueRule = byValue(min, max);
    // No length is negative or fractional, so such a limit can only be meant for a value.
    if (term.others.has('numeric') || [min, max].some((limit) => limit < 0 || limit % 1 !== 0)) return valueRule;
    const value = planOf(valueRule);
    const size = planOf(byLength(min, max));
    const isNumber = (input: unknown): boolean => typeof input === 'number' || typeof input === 'bigint';
    return createValidator([{ step: (run) => (isNumber(run.value) ? value : size).step(run) }]);
  };
}

/** A rule string holds only text, so numbers and booleans are compared by how they are written. */
function written(value: unknown): string | undefined {
  return typeof value === 'boolean' ? String(value) : textOf(value);
}

function among(term: Term): Validator {
  const values = splitArgument(textArgument(term, 'red,green'));
  const fault = { code: 'oneOf', params: { values: values.join(', ') } };
  return rule((value) => (values.some((item) => item === written(value)) ? undefined : fault));
}

function notAmong(term: Term): Validator {
  const values = splitArgument(textArgument(term, 'red,green'));
  return rule((value) => (values.some((item) => item === written(value)) ? { code: 'noneOf' } : undefined));
}

function equalTo(term: Term): Validator {
  const expected = textArgument(term, 'yes');
  const fault = { code: 'equal', params: { expected }, variant: expected === 'true' ? 'true' : undefined };
  return rule((value) => (written(value) === expected ? undefined : fault));
}

function matching(term: Term): Validator {
  const argument = textArgument(term, '[A-Z]+');
  const [, source = argument, flags] = /^\/(.+)\/([dgimsuvy]*)$/s.exec(argument) ?? [];
  try {
    return regExp(new RegExp(source, flags));
  } catch (cause) {
    throw new RangeError(`Rolltop: regex needs a regular expression, not "${argument}".`, { cause });
  }
}

const dateIn = (format: string): Validator => date(capitalizeMonth(format));

/** What a string calls those of `rules` that it names otherwise, for the error of someone who mixes the two up. */
export const NAMES_IN_STRINGS: Readonly<Record<string, string>> = {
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

export function namedRules(): ReadonlyMap<string, Build> {
  return new Map<string, Build>(
    Object.entries({
      required: bare(required),
      alphaNumeric: bare(onlyAlphanumeric),
      alphaDash: bare(alphaDash),
      numeric: bare(number),
      email: bare(email),
      boolean: bare(boolean),
      date: (term) => bare(() => dateIn(term.others.get('format') || 'dd/MM/yyyy'))(term),
      format: (term) => dateIn(textArgument(term, 'dd-mm-yyyy')),
      digits: digits('digits', (size, count) => size === count),
      digits_min: digits('minDigits', (size, count) => size >= count),
      digits_max: digits('maxDigits', (size, count) => size <= count),
      length: limited(length),
      length_min: limited(minLength),
      length_max: limited(maxLength),
      min: sized(
        1,
        (min) => minValue(min),
        (min) => minLength(min),
      ),
      max: sized(
        1,
        (max) => maxValue(max),
        (max) => maxLength(max),
      ),
      between: sized(2, rangeValue, rangeLength),
      gt: limited(greaterThan),
      gte: limited(minValue),
      lt: limited(lessThan),
      lte: limited(maxValue),
      in: among,
      notIn: notAmong,
      equal: equalTo,
      same: (term) => sameAs(textArgument(term, 'password')),
      regex: matching,
    } satisfies Record<string, Build>),
  );
}
