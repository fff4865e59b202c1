import type { Validator } from '../validators/validator.js';
import { type RuleOptions, textRule } from './rule.js';

// Browsers format times with a no-break space before AM and PM, and people paste those.
const TIME_12 = /^(0?[1-9]|1[0-2]):[0-5]\d(:[0-5]\d)?[ \u00a0\u202f]?[ap]m$/i;
const TIME_24 = /^([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/;

/** A time on either clock. */
export function time(options?: RuleOptions): Validator {
  return textRule('time', (text) => TIME_12.test(text) || TIME_24.test(text), options);
}

/** A time such as `2:30 pm`. Seconds are optional. */
export function time12(options?: RuleOptions): Validator {
  return textRule('time12', (text) => TIME_12.test(text), options);
}

/** A time such as `14:30`. Seconds are optional. */
export function time24(options?: RuleOptions): Validator {
  return textRule('time24', (text) => TIME_24.test(text), options);
}
