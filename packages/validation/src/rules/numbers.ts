import type { Validator } from '../validators/validator.js';
import { expectArgument, expectOrder, rule, type RuleOptions } from './rule.js';

/** Reads a finite number, or text in plain digits. Localised text must be parsed by a converter first. */
export function numberOf(value: unknown): number | bigint | undefined {
  if (typeof value === 'bigint') return value;
  const parsed = typeof value === 'string' && /^[+-]?(\d+(\.\d+)?|\.\d+)$/.test(value) ? Number(value) : value;
  return typeof parsed === 'number' && Number.isFinite(parsed) ? parsed : undefined;
}

function limitRule(
  code: string,
  params: Readonly<Record<string, number>>,
  test: (value: number | bigint) => boolean,
  options?: RuleOptions,
): Validator {
  for (const limit of Object.values(params)) {
    expectArgument(typeof limit === 'number' && !Number.isNaN(limit), code, `a number, not ${limit}`);
  }
  return rule((value) => {
    const parsed = numberOf(value);
    if (parsed === undefined) return { code: 'number' };
    return test(parsed) ? undefined : { code, params };
  }, options);
}

/** A finite number, or text such as `-12.5`. */
export function number(options?: RuleOptions): Validator {
  return rule((value) => (numberOf(value) === undefined ? { code: 'number' } : undefined), options);
}

/** A whole number, or text such as `-12`. */
export function integer(options?: RuleOptions): Validator {
  const isWhole = (value: unknown): boolean =>
    typeof value === 'string' ? /^[+-]?\d+(\.0+)?$/.test(value) : typeof value === 'bigint' || Number.isInteger(value);
  return rule((value) => (isWhole(value) ? undefined : { code: 'integer' }), options);
}

/** A number of `min` or more. */
export function minValue(min: number, options?: RuleOptions): Validator {
  return limitRule('minValue', { min }, (value) => value >= min, options);
}

/** A number of `max` or less. */
export function maxValue(max: number, options?: RuleOptions): Validator {
  return limitRule('maxValue', { max }, (value) => value <= max, options);
}

/** A number from `min` to `max`, both included. */
export function rangeValue(min: number, max: number, options?: RuleOptions): Validator {
  const validator = limitRule('rangeValue', { min, max }, (value) => value >= min && value <= max, options);
  expectOrder(min, max, 'rangeValue');
  return validator;
}

/** A number above `limit`. */
export function greaterThan(limit: number, options?: RuleOptions): Validator {
  return limitRule('greaterThan', { limit }, (value) => value > limit, options);
}

/** A number below `limit`. */
export function lessThan(limit: number, options?: RuleOptions): Validator {
  return limitRule('lessThan', { limit }, (value) => value < limit, options);
}
