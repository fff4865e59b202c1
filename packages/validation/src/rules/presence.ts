import { labelFromName } from '../issues/finding.js';
import { createValidator } from '../validators/create-validator.js';
import type { RuleContext } from '../validators/rule-context.js';
import type { Validator } from '../validators/validator.js';
import { isEmpty, isSameValue, readField } from '../validators/values.js';
import { expectArgument, reportFault, rule, type RuleOptions } from './rule.js';

function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return Array.isArray(value) ? value.length === 0 : isEmpty(value);
}

/** Refuses an empty value, blank text and an empty list. `0` and `false` are values. */
export function required(options?: RuleOptions): Validator {
  const step = (context: RuleContext): undefined =>
    isBlank(context.value) ? reportFault(context, { code: 'required' }, options) : undefined;
  return createValidator([{ step, required: (options?.severity ?? 'error') === 'error' }]);
}

/** The value is `expected`. */
export function equal(expected: unknown, options?: RuleOptions): Validator {
  const fault = { code: 'equal', params: { expected }, variant: expected === true ? 'true' : undefined };
  return rule((value) => (isSameValue(value, expected) ? undefined : fault), options);
}

/** The value is among `values`. */
export function oneOf(values: readonly unknown[], options?: RuleOptions): Validator {
  expectArgument(Array.isArray(values), 'oneOf', 'an array of values');
  const allowed = [...values];
  const fault = { code: 'oneOf', params: { values: allowed.join(', ') } };
  return rule((value) => (allowed.some((item) => isSameValue(item, value)) ? undefined : fault), options);
}

/** The value is not among `values`. The issue does not list them, since one of them is the value. */
export function noneOf(values: readonly unknown[], options?: RuleOptions): Validator {
  expectArgument(Array.isArray(values), 'noneOf', 'an array of values');
  const refused = [...values];
  return rule((value) => (refused.some((item) => isSameValue(item, value)) ? { code: 'noneOf' } : undefined), options);
}

/** The value equals that of the sibling `field`. It runs on an empty value too. */
export function sameAs(field: string, options?: RuleOptions): Validator {
  function step(context: RuleContext): undefined {
    const sibling = readField(context.fields, field);
    const other = context.trimmed && typeof sibling === 'string' ? sibling.trim() : sibling;
    if (isSameValue(context.value, other) || (isEmpty(context.value) && isEmpty(other))) return;
    const otherLabel = context.labelOf?.(field) ?? labelFromName(field);
    reportFault(context, { code: 'sameAs', params: { field }, otherLabel }, options);
  }
  return createValidator([{ step }]);
}

const BOOLEANS: readonly unknown[] = [true, false, 'true', 'false', 1, 0, '1', '0'];

/** `true`, `false`, `1` or `0`, or one of those as text. */
export function boolean(options?: RuleOptions): Validator {
  return rule((value) => (BOOLEANS.includes(value) ? undefined : { code: 'boolean' }), options);
}
