import type { IssuePath } from '../issues/issue.js';
import type { Message, MessageParams } from '../messages/translate.js';
import { callTest } from '../validators/call-test.js';
import { createValidator } from '../validators/create-validator.js';
import { report, type RuleContext } from '../validators/rule-context.js';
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
  /** The values of the sibling fields. */
  readonly fields: Fields;
  /** Aborts when the result is no longer needed. */
  readonly signal: AbortSignal;
}

/** What a custom test returns. `true` or nothing passes and `false` fails. Messages and issues are reported. */
export type CustomTestResult = boolean | null | undefined | string | CustomIssue | readonly (string | CustomIssue)[];

/** The app's own test of a value, sync or async. */
export type CustomTest<Value = unknown, Fields = Readonly<Record<string, unknown>>> = (
  value: Value,
  testContext: CustomContext<Fields>,
) => CustomTestResult | PromiseLike<CustomTestResult>;

function issuesOfResult(result: CustomTestResult): CustomIssue[] {
  if (result === true || result === null || result === undefined) return [];
  // `text && test(text)` returns '' for empty text, which counts as a failure with the default message.
  if (!result) return [{}];
  return [result].flat().map((entry) => (typeof entry === 'string' ? { message: entry } : entry));
}

function toRuleOptions(messageOrOptions: Message | CustomRuleOptions = {}): CustomRuleOptions {
  return typeof messageOrOptions !== 'object' || 'other' in messageOrOptions
    ? { message: messageOrOptions }
    : messageOrOptions;
}

/**
 * Not for calling. TypeScript defers a generic call that may return a function until it has inferred the types around
 * the call. Without this overload, a rule written inline in a Table's `columns` would not know the type of `items`.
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
  const defaults = { code: 'custom', ...toRuleOptions(message), ...options };

  function step(context: RuleContext): Promise<void> | undefined {
    // The casts trust the types that the app declared for the value and the fields.
    const testContext: CustomContext<Fields> = {
      fields: context.fields as Fields,
      get signal() {
        return context.environment.signal ?? new AbortController().signal;
      },
    };
    return callTest(
      context,
      test,
      () => test(context.value as Value, testContext),
      (result) => {
        for (const issue of issuesOfResult(result)) report(context, { ...defaults, ...issue });
      },
    );
  }
  return createValidator([{ step }]);
}
