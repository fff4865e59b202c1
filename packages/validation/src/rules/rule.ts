import type { Finding } from '../issues/finding.js';
import type { Severity } from '../issues/issue.js';
import type { Message, MessageParams } from '../messages/translate.js';
import { createValidator } from '../validators/create-validator.js';
import { report, type Run } from '../validators/run.js';
import type { Validator } from '../validators/validator.js';
import { isEmpty } from '../validators/values.js';
import { ruleMessages } from './messages.js';

/** The last argument of every rule. */
export interface RuleOptions {
  /** Replaces the built-in wording: a text, its plural forms, a function, or a catalog key. */
  readonly message?: Message;
  /** Only errors block. @defaultValue 'error' */
  readonly severity?: Severity;
}

export type Fault = Pick<Finding, 'code'> & Partial<Pick<Finding, 'params' | 'variant' | 'otherLabel'>>;

export function reportFault(run: Run, fault: Fault, options?: RuleOptions): undefined {
  report(run, { ...fault, catalog: ruleMessages, message: options?.message, severity: options?.severity });
}

/** A rule that lets an empty value pass, and asks `inspect` what is wrong with any other. */
export function rule(inspect: (value: unknown, run: Run) => Fault | undefined, options?: RuleOptions): Validator {
  function step(run: Run): undefined {
    const fault = isEmpty(run.value) ? undefined : inspect(run.value, run);
    if (fault) reportFault(run, fault, options);
  }
  return createValidator([{ step }]);
}

/** Text as it is, and a number as its digits. Nothing else has a text that a rule could judge. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return Number.isFinite(value) || typeof value === 'bigint' ? String(value) : undefined;
}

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

/** Throws unless the programmer's argument to a rule `holds`. */
export function expectArgument(holds: boolean, name: string, needs: string): asserts holds {
  if (!holds) throw new RangeError(`Rolltop: ${name} needs ${needs}.`);
}

export function expectCount(count: number, name: string): void {
  expectArgument(Number.isInteger(count) && count >= 0, name, `a whole number of 0 or more, not ${count}`);
}

export function expectOrder(min: number, max: number, name: string): void {
  expectArgument(min <= max, name, `its min first, but ${min} is above ${max}`);
}
