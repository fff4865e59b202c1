import type { Finding } from '../issues/finding.js';
import type { Severity } from '../issues/issue.js';
import type { Message, MessageParams } from '../messages/translate.js';
import { createValidator } from '../validators/create-validator.js';
import { report, type RuleContext } from '../validators/rule-context.js';
import type { Validator } from '../validators/validator.js';
import { isEmpty } from '../validators/values.js';
import { ruleMessages } from './messages.js';

/** The last argument of every rule. */
export interface RuleOptions {
  /** Replaces the built-in message: a text, its plural forms, a function, or a catalog key. */
  readonly message?: Message;
  /** Only errors block. @defaultValue 'error' */
  readonly severity?: Severity;
}

/** What a built-in rule reports. `reportFault` adds the catalog, message and severity to make a finding. */
export type RuleFault = Pick<Finding, 'code'> & Partial<Pick<Finding, 'params' | 'variant' | 'otherLabel'>>;

export function reportFault(context: RuleContext, fault: RuleFault, options?: RuleOptions): undefined {
  report(context, { ...fault, catalog: ruleMessages, message: options?.message, severity: options?.severity });
}

/** Builds a rule that passes empty values, and reports what `inspect` returns for any other value. */
export function rule(
  inspect: (value: unknown, context: RuleContext) => RuleFault | undefined,
  options?: RuleOptions,
): Validator {
  function step(context: RuleContext): undefined {
    const fault = isEmpty(context.value) ? undefined : inspect(context.value, context);
    if (fault) reportFault(context, fault, options);
  }
  return createValidator([{ step }]);
}

/** The text that a text rule validates: a string as it is, or a number's digits. Other values have none. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return Number.isFinite(value) || typeof value === 'bigint' ? String(value) : undefined;
}

/** Builds a rule that reports `code` unless the value has a text that passes `test`. */
export function textRule(
  code: string,
  test: (text: string) => boolean,
  options?: RuleOptions,
  params?: MessageParams,
): Validator {
  return rule((value) => {
    const text = textOf(value);
    return text !== undefined && test(text) ? undefined : { code, params };
  }, options);
}

/** Throws a programmer's error, which says what the rule `name` needs, unless `isValid`. */
export function expectArgument(isValid: boolean, name: string, needs: string): asserts isValid {
  if (!isValid) throw new RangeError(`Rolltop: ${name} needs ${needs}.`);
}

export function expectCount(count: number, name: string): void {
  expectArgument(Number.isInteger(count) && count >= 0, name, `a whole number of 0 or more, not ${count}`);
}

export function expectOrder(min: number, max: number, name: string): void {
  expectArgument(min <= max, name, `its min first, but ${min} is above ${max}`);
}
