import type { StandardSchemaV1 } from '@standard-schema/spec';
import { toIssue } from '../issues/finding.js';
import { isError } from '../issues/issue.js';
import { ValidationError } from '../issues/validation-error.js';
import type { Messages } from '../messages/translate.js';
import {
  type CollectMode,
  type RuleStep,
  type RuleContext,
  sequence,
  type ValidationEnvironment,
} from './rule-context.js';
import { isStandardSchema, schemaStep } from './standard-schema.js';
import type { ValidateOptions, ValidationResult, Validator } from './validator.js';

export interface ChainOptions {
  /** Whether to stop at the first error. @defaultValue 'first' */
  readonly collect?: CollectMode;
  /** What the messages call the value: a text or a catalog key. */
  readonly label?: string;
  /** Messages for this field only, by issue code. */
  readonly messages?: Messages;
}

/** Rules in the form that runs: one step, and what a form needs to know without running it. */
export interface CompiledRules {
  readonly step: RuleStep;
  readonly required?: boolean;
  readonly label?: string;
}

const compiledByValidator = new WeakMap<object, CompiledRules>();

/** The compiled rules behind a Rolltop validator, or a wrapper for another library's Standard Schema. */
export function compileSchema(schema: StandardSchemaV1): CompiledRules {
  if (isStandardSchema(schema)) return compiledByValidator.get(schema) ?? { step: schemaStep(schema) };
  const hint =
    typeof schema === 'function' ? 'Call the rule, or wrap your test' : 'Use parseRules() or shape(), or wrap a test';
  throw new TypeError(`Rolltop: rules must be validators or Standard Schemas. ${hint} in rules.custom().`);
}

export function joinCompiledRules(
  parts: readonly CompiledRules[],
  { collect, label, messages }: ChainOptions = {},
): CompiledRules {
  const steps = parts.map((part) => part.step);
  const inOrder = sequence(steps, collect);
  return {
    required: parts.some((part) => part.required),
    label: label ?? parts.find((part) => part.label)?.label,
    step(context) {
      if (label !== undefined) context.label = label;
      if (messages) context.messages = { ...messages, ...context.messages };
      return inOrder(context);
    },
  };
}

function throwAsyncRuleError(): never {
  throw new Error('Rolltop: this validator has an async rule. Use validateAsync, isValidAsync or assertAsync.');
}

function createContext(
  value: unknown,
  options: ValidateOptions,
  timing?: Pick<ValidationEnvironment, 'awaited' | 'defer'>,
): RuleContext {
  const { label, fields = {}, signal, now, collect } = options;
  return { value, label, fields, findings: [], path: [], environment: { signal, now, collect, ...timing } };
}

function toResult<Output>({ value, findings }: RuleContext, options: ValidateOptions): ValidationResult<Output> {
  const issues = findings.map((finding) => toIssue(finding, options));
  // Passing the rules is what makes the value an Output.
  return issues.some(isError) ? { valid: false, value, issues } : { valid: true, value: value as Output, issues };
}

function untilAborted(waiting: Promise<void>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void waiting.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

function valueOrThrow<Output>(result: ValidationResult<Output>): Output {
  if (!result.valid) throw new ValidationError(result.issues);
  return result.value;
}

function toStandard<Output>(result: ValidationResult<Output>): StandardSchemaV1.Result<Output> {
  return result.valid ? { value: result.value } : { issues: result.issues.filter(isError) };
}

/** Creates the public validator that runs `parts` in order. `methods` are extra members, such as a shape's `pick`. */
export function createValidator<Output = unknown, Methods = unknown>(
  parts: readonly CompiledRules[],
  chainOptions?: ChainOptions,
  methods?: Methods,
): Validator<Output> & Methods {
  const compiled = parts.length === 1 && !chainOptions ? parts[0]! : joinCompiledRules(parts, chainOptions);

  function validate(value: unknown, options: ValidateOptions = {}): ValidationResult<Output> {
    const context = createContext(value, options, { defer: throwAsyncRuleError });
    const waiting = compiled.step(context);
    if (!waiting) return toResult(context, options);
    // Nothing will await the rule, so its rejection must not go unhandled.
    waiting.catch(() => {});
    return throwAsyncRuleError();
  }

  async function validateAsync(value: unknown, options: ValidateOptions = {}): Promise<ValidationResult<Output>> {
    options.signal?.throwIfAborted();
    const context = createContext(value, options, { awaited: true });
    const waiting = compiled.step(context);
    await (waiting && options.signal ? untilAborted(waiting, options.signal) : waiting);
    return toResult(context, options);
  }

  const validator: Validator<Output> = {
    required: compiled.required ?? false,
    validate,
    validateAsync,
    isValid: (value, options) => validate(value, options).valid,
    isValidAsync: async (value, options) => (await validateAsync(value, options)).valid,
    assert: (value, options) => valueOrThrow(validate(value, options)),
    assertAsync: async (value, options) => valueOrThrow(await validateAsync(value, options)),
    and: (...rules) => createValidator([...parts, ...rules.map(compileSchema)], chainOptions),
    '~standard': {
      version: 1,
      vendor: 'rolltop',
      validate(value, { libraryOptions = {} } = {}) {
        const context = createContext(value, libraryOptions);
        const toStandardResult = (): StandardSchemaV1.Result<Output> => toStandard(toResult(context, libraryOptions));
        return compiled.step(context)?.then(toStandardResult) ?? toStandardResult();
      },
    },
  };
  const withMethods = Object.assign(validator, methods);
  compiledByValidator.set(withMethods, compiled);
  Object.freeze(withMethods);
  return withMethods;
}
