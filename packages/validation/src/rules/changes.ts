import { createValidator } from '../validators/create-validator.js';
import type { Run } from '../validators/run.js';
import type { Validator } from '../validators/validator.js';
import { isEmpty } from '../validators/values.js';

/** Takes the white space off both ends of a text, for the rules after it and for the result. */
export function trim(): Validator {
  function step(run: Run): undefined {
    if (typeof run.value === 'string') run.value = run.value.trim();
    run.trimmed = true;
  }
  return createValidator([{ step }]);
}

/** Replaces an empty value with `fallback`. Give a function to make a new list or object each time. */
export function defaultValue(fallback: unknown): Validator {
  function step(run: Run): undefined {
    if (isEmpty(run.value)) run.value = typeof fallback === 'function' ? fallback() : fallback;
  }
  return createValidator([{ step }]);
}
