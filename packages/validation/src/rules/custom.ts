import type { IssuePath } from '../issues/issue.js';
import type { Message, MessageParams } from '../messages/translate.js';
import { callTest } from '../validators/call-test.js';
import { createValidator } from '../validators/create-validator.js';
import { report, type Run } from '../validators/run.js';
import type { CustomRule } from '../validators/validator.js';
import { expectArgument, type RuleOptions } from './rule.js';

export interface CustomRuleOptions extends RuleOptions {
  /** The code of the issue. @defaultValue 'custom' */
  readonly code?: string;
}

/** An issue that a test reports. What it leaves out comes from the rule's options. */
export interface CustomIssue extends CustomRuleOptions {
  /** Where the issue belongs, inside the tested value. */
  readonly path?: IssuePath;
  /** Values for the placeholders of the message. */
  readonly params?: MessageParams;
}

export interface CustomContext<Fields = Readonly<Record<string, unknown>>> {
  /** The fields beside this one. */
  readonly fields: Fields;
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** `true` or nothing passes and `false` fails. A message, an issue or a list of those is reported. */
export type CustomAnswer = boolean | null | undefined | string | CustomIssue | readonly (string | CustomIssue)[];

export type CustomTest<Value = unknown, Fields = Readonly<Record<string, unknown>>> = (
  value: Value,
  context: CustomContext<Fields>,
) => CustomAnswer | PromiseLike<CustomAnswer>;

function issuesIn(answer: CustomAnswer): CustomIssue[] {
  if (answer === true || answer === null || answer === undefined) return [];
  // `text && test(text)` answers '', which is a refusal with no message of its own.
  if (!answer) return [{}];
  return [answer].flat().map((entry) => (typeof entry === 'string' ? { message: entry } : entry));
}

function toOptions(wording: Message | CustomRuleOptions = {}): CustomRuleOptions {
  return typeof wording !== 'object' || 'other' in wording ? { message: wording } : wording;
}

/**
 * Not for calling. TypeScript puts off a generic call that may return a function until it knows the types around the call.
 * Without this overload, a rule written inline in a Table's `columns` would not know the type of `items`.
 */
export function custom<Never extends never>(...never: [Never, Never, Never, Never]): () => never;
/** The app's own test, sync or async. It runs on an empty value too. */
export function custom<Value = unknown, Fields = Readonly<Record<string, unknown>>>(
  test: CustomTest<Value, Fields>,
  message?: Message | CustomRuleOptions,
  options?: CustomRuleOptions,
): CustomRule<Value, Fields>;
export function custom<Value, Fields>(
  test: CustomTest<Value, Fields>,
  message?: Message | CustomRuleOptions,
  options?: CustomRuleOptions,
): unknown {
  expectArgument(typeof test === 'function', 'custom', 'a function as its test');
  const defaults = { code: 'custom', ...toOptions(message), ...options };

  function step(run: Run): Promise<void> | undefined {
    // The types of the value and the fields are the app's word for where it uses the rule.
    const context: CustomContext<Fields> = {
      fields: run.fields as Fields,
      get signal() {
        return run.surroundings.signal ?? new AbortController().signal;
      },
    };
    return callTest(
      run,
      test,
      () => test(run.value as Value, context),
      (answer) => {
        for (const issue of issuesIn(answer)) report(run, { ...defaults, ...issue });
      },
    );
  }
  return createValidator([{ step }]);
}
