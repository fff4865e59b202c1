import type { Validator } from '../validators/validator.js';
import { expectArgument, type RuleOptions, textRule } from './rule.js';

/** The whole text matches `pattern`. */
export function regExp(pattern: RegExp | string, options?: RuleOptions): Validator {
  const { source, flags } = new RegExp(pattern);
  // Lookarounds, because under the m flag ^ and $ would accept one matching line.
  const whole = new RegExp(`(?<![\\s\\S])(?:${source})(?![\\s\\S])`, flags.replace(/[gy]/g, ''));
  return textRule('regExp', (text) => whole.test(text), options, { pattern: source });
}

/** Text laid out like `pattern`, in which x or X is a digit and all else is literal. */
export function numberPattern(pattern: string, options?: RuleOptions): Validator {
  expectArgument(/x/i.test(pattern), 'numberPattern', 'a pattern with an x for each digit, such as "xxx-xxxx"');
  const fits = (text: string): boolean =>
    text.length === pattern.length &&
    pattern.split('').every((slot, index) => (/x/i.test(slot) ? /\d/.test(text[index]!) : slot === text[index]));
  return textRule('numberPattern', fits, options, { pattern });
}

function isCardNumber(text: string): boolean {
  const digits = text.replace(/[ -]/g, '');
  if (!/^\d{12,19}$/.test(digits) || Number(digits) === 0) return false;
  const weighted = [...digits].reverse().map((digit, place) => Number(digit) * (place % 2 ? 2 : 1));
  return weighted.reduce((sum, term) => sum + (term > 9 ? term - 9 : term), 0) % 10 === 0;
}

/** A card number of 12 to 19 digits that passes the Luhn check. Spaces and hyphens are allowed. */
export function creditCard(options?: RuleOptions): Validator {
  return textRule('creditCard', isCardNumber, options);
}
