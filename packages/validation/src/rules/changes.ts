import { createValidator } from '../validators/create-validator.js';
import type { RuleContext } from '../validators/rule-context.js';
import type { Validator } from '../validators/validator.js';
import { isEmpty } from '../validators/values.js';

/** Removes white space from both ends of a text, for the later rules and for the result. */
export function trim(): Validator {
  function step(context: RuleContext): undefined {
    if (typeof context.value === 'string') context.value = context.value.trim();
    context.trimmed = true;
  }
  return createValidator([{ step }]);
}

/** Replaces an empty value with `fallback`. Give a function to make a new list or object each time. */
export function defaultValue(fallback: unknown): Validator {
  function step(context: RuleContext): undefined {
    if (isEmpty(context.value)) context.value = typeof fallback === 'function' ? fallback() : fallback;
  }
  return createValidator([{ step }]);
}
