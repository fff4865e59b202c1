import type { MessageParams } from '../messages/translate.js';
import type { Validator } from '../validators/validator.js';
import { countCharacters } from './count-characters.js';
import { expectCount, expectOrder, rule, type RuleOptions, textOf } from './rule.js';

function lengthRule(code: string, min: number, max: number, params: MessageParams, options?: RuleOptions): Validator {
  for (const limit of Object.values(params)) expectCount(Number(limit), code);
  expectOrder(min, max, code);
  const fits = (size: number): boolean => size >= min && size <= max;
  return rule((value) => {
    if (Array.isArray(value)) return fits(value.length) ? undefined : { code, params, variant: 'list' };
    const text = textOf(value);
    if (text === undefined) return { code: 'type', variant: 'text', params: { expected: 'text' } };
    return fits(countCharacters(text)) ? undefined : { code, params };
  }, options);
}

/** Exactly `count` characters, or items of a list. */
export function length(count: number, options?: RuleOptions): Validator {
  return lengthRule('length', count, count, { count }, options);
}

/** At least `min` characters, or items of a list. */
export function minLength(min: number, options?: RuleOptions): Validator {
  return lengthRule('minLength', min, Infinity, { min, count: min }, options);
}

/** At most `max` characters, or items of a list. */
export function maxLength(max: number, options?: RuleOptions): Validator {
  return lengthRule('maxLength', 0, max, { max, count: max }, options);
}

/** From `min` to `max` characters, or items of a list. */
export function rangeLength(min: number, max: number, options?: RuleOptions): Validator {
  return lengthRule('rangeLength', min, max, { min, max }, options);
}
