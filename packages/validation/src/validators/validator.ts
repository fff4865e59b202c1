import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Issue } from '../issues/issue.js';
import type { Messages } from '../messages/translate.js';
import type { Clock, CollectMode } from './rule-context.js';

export interface ValidateOptions {
  /** The language of the messages. @defaultValue 'en-US' */
  readonly locale?: string;
  /** The app's catalog: `validation.<code>` replaces a rule's message, and other keys serve as labels and messages. */
  readonly messages?: Messages;
  /** What the messages call the value, unless its chain has a label. @defaultValue 'This field' */
  readonly label?: string;
  /** The other fields, for `sameAs` and `custom`. A shape supplies its own. */
  readonly fields?: object;
  /** Overrides whether each chain, shape and list stops at its first error. */
  readonly collect?: CollectMode;
  /** The clock for rules about today. @defaultValue the system's */
  readonly now?: Clock;
  /** Passed to async rules. Aborting it rejects the promise. */
  readonly signal?: AbortSignal;
}

/**
 * The result of validation. `value` is the input after trimming and defaults. A valid result may still have warnings
 * and notes.
 */
export type ValidationResult<Output = unknown> =
  | { readonly valid: true; readonly value: Output; readonly issues: readonly Issue[] }
  | { readonly valid: false; readonly value: unknown; readonly issues: readonly Issue[] };

/** A rule, a chain or a shape. It never changes, and it is a Standard Schema. */
export interface Validator<Output = unknown> extends StandardSchemaV1<unknown, Output> {
  /** Whether it has a `required` rule of severity `error`, so that a form can mark the field. */
  readonly required: boolean;
  /** Validates a value. Throws if it reaches an async rule. */
  readonly validate: (value: unknown, options?: ValidateOptions) => ValidationResult<Output>;
  /** Validates a value, waiting for async rules. */
  readonly validateAsync: (value: unknown, options?: ValidateOptions) => Promise<ValidationResult<Output>>;
  /** Whether the value has no error. */
  readonly isValid: (value: unknown, options?: ValidateOptions) => boolean;
  /** `isValid`, waiting for async rules. */
  readonly isValidAsync: (value: unknown, options?: ValidateOptions) => Promise<boolean>;
  /** Returns the cleaned value, or throws a `ValidationError` that holds the issues. */
  readonly assert: (value: unknown, options?: ValidateOptions) => Output;
  /** `assert`, waiting for async rules. */
  readonly assertAsync: (value: unknown, options?: ValidateOptions) => Promise<Output>;
  /** A new validator with more rules after these. */
  readonly and: <const More extends readonly StandardSchemaV1[]>(...rules: More) => Validator<OutputOf<More, Output>>;
}

/**
 * What `rules.custom` returns. The type parameters add nothing to a validator. They carry the types from the place where
 * the rule is written, such as a column, to the parameters of its test.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- See above.
export interface CustomRule<_Value, _Fields> extends Validator {}

/**
 * A rule string, a validator, a Standard Schema, or an array of those to run in order. A `rules.custom` written here gets
 * its value as `Value`, and the fields beside it as `Fields`.
 */
export type Rules<Value = unknown, Fields = Readonly<Record<string, unknown>>> =
  string | CustomRule<Value, Fields> | StandardSchemaV1 | readonly Rules<Value, Fields>[];

/** The type of the value that passes `Source`: that of the last schema in it that declares one. */
export type OutputOf<Source, Otherwise = unknown> = Source extends StandardSchemaV1
  ? unknown extends StandardSchemaV1.InferOutput<Source>
    ? Otherwise
    : StandardSchemaV1.InferOutput<Source>
  : Source extends readonly [infer First, ...infer Rest]
    ? OutputOf<Rest, OutputOf<First, Otherwise>>
    : Otherwise;
