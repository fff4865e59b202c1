import type { StandardSchemaV1 } from '@standard-schema/spec';
import { toIssue } from '../issues/finding.js';
import { isError } from '../issues/issue.js';
import { ValidationError } from '../issues/validation-error.js';
import type { Messages } from '../messages/translate.js';
import { type Collect, type Run, sequence, type Step, type Surroundings } from './run.js';
import { isStandardSchema, schemaStep } from './standard-schema.js';
import type { ValidateOptions, ValidationResult, Validator } from './validator.js';

export interface ChainOptions {
  /** Whether to stop at the first error. @defaultValue 'first' */
  readonly collect?: Collect;
  /** What the messages call the value: a text or a catalog key. */
  readonly label?: string;
  /** This field's own wordings, by issue code. */
  readonly messages?: Messages;
}

/** The working part of a validator. */
export interface Plan {
  readonly step: Step;
  readonly required?: boolean;
  readonly label?: string;
}

const plans = new WeakMap<object, Plan>();

export function planOf(schema: StandardSchemaV1): Plan {
  if (isStandardSchema(schema)) return plans.get(schema) ?? { step: schemaStep(schema) };
  const hint =
    typeof schema === 'function' ? 'Call the rule, or wrap your test' : 'Use parseRules() or shape(), or wrap a test';
  throw new TypeError(`Rolltop: rules must be validators or Standard Schemas. ${hint} in rules.custom().`);
}

export function joinPlans(parts: readonly Plan[], { collect, label, messages }: ChainOptions = {}): Plan {
  const steps = parts.map((part) => part.step);
  const inOrder = sequence(steps, collect);
  return {
    required: parts.some((part) => part.required),
    label: label ?? parts.find((part) => part.label)?.label,
    step(run) {
      if (label !== undefined) run.label = label;
      if (messages) run.messages = { ...messages, ...run.messages };
      return inOrder(run);
    },
  };
}

function refuseAsync(): never {
  throw new Error('Rolltop: this validator has an async rule. Use validateAsync, isValidAsync or assertAsync.');
}

function start(value: unknown, options: ValidateOptions, timing?: Pick<Surroundings, 'awaited' | 'defer'>): Run {
  const { label, fields = {}, signal, now, collect } = options;
  return { value, label, fields, findings: [], path: [], surroundings: { signal, now, collect, ...timing } };
}

function finish<Output>({ value, findings }: Run, options: ValidateOptions): ValidationResult<Output> {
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

/** The public face of `parts` run in order, with the `methods` that its kind adds. */
export function createValidator<Output = unknown, Methods = unknown>(
  parts: readonly Plan[],
  chainOptions?: ChainOptions,
  methods?: Methods,
): Validator<Output> & Methods {
  const plan = parts.length === 1 && !chainOptions ? parts[0]! : joinPlans(parts, chainOptions);

  function validate(value: unknown, options: ValidateOptions = {}): ValidationResult<Output> {
    const run = start(value, options, { defer: refuseAsync });
    // Nobody is left to hear how an abandoned rule ends.
    return plan.step(run)?.catch(() => {}) ? refuseAsync() : finish(run, options);
  }

  async function validateAsync(value: unknown, options: ValidateOptions = {}): Promise<ValidationResult<Output>> {
    options.signal?.throwIfAborted();
    const run = start(value, options, { awaited: true });
    const waiting = plan.step(run);
    await (waiting && options.signal ? untilAborted(waiting, options.signal) : waiting);
    return finish(run, options);
  }

  const validator: Validator<Output> = {
    required: plan.required ?? false,
    validate,
    validateAsync,
    isValid: (value, options) => validate(value, options).valid,
    isValidAsync: async (value, options) => (await validateAsync(value, options)).valid,
    assert: (value, options) => valueOrThrow(validate(value, options)),
    assertAsync: async (value, options) => valueOrThrow(await validateAsync(value, options)),
    and: (...rules) => createValidator([...parts, ...rules.map(planOf)], chainOptions),
    '~standard': {
      version: 1,
      vendor: 'rolltop',
      validate(value, { libraryOptions = {} } = {}) {
        const run = start(value, libraryOptions);
        const conclude = (): StandardSchemaV1.Result<Output> => toStandard(finish(run, libraryOptions));
        return plan.step(run)?.then(conclude) ?? conclude();
      },
    },
  };
  const whole = Object.assign(validator, methods);
  plans.set(whole, plan);
  Object.freeze(whole);
  return whole;
}
