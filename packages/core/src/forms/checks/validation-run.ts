import { computed, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import type { Finding, RuleStep, RuleContext, ValidationEnvironment } from '@rolltop/validation/internal';
import { checkMessages } from './messages.js';

/** A value and the rules to validate it with. */
export interface ValidationInput
  extends
    Pick<RuleContext, 'value' | 'label' | 'messages' | 'labelOf'>,
    Pick<ValidationEnvironment, 'now' | 'isoDates'> {
  readonly step: RuleStep;
  /** Creates the object through which rules read sibling fields. Each read must go through `track`. */
  readonly fields?: (track: <Value>(read: () => Value) => Value) => object;
}

/** What a run has found so far. `status` is `failed` if a rule threw or rejected, not if it reported an error. */
export interface ValidationRunResult {
  readonly value: unknown;
  readonly findings: readonly Finding[];
  readonly status: 'done' | 'waiting' | 'failed';
}

/**
 * One pass of the rules over one value. Sync rules run in the constructor, and async rules wait for `startAsync`. A run
 * never repeats: it becomes `stale` when a signal that it read changes, even a signal read after an `await`.
 */
export class ValidationRun {
  readonly #result = signal<ValidationRunResult>({ value: undefined, findings: [], status: 'done' });
  /** One computed for each tracked read. Each turns true when a signal that it read changes. */
  readonly #changeDetectors = signal<readonly ReadonlySignal<boolean>[]>([]);
  #tracking = false;
  #controller: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #hasAsyncStarted = false;
  #openGate: (() => void) | undefined;
  #resolveFinished: (() => void) | undefined;
  /** Resolves when the async rules end or are aborted. Undefined if the run has no async rules. */
  finished: Promise<void> | undefined;
  /** The promise that async rules wait on until `startAsync` lets them go. */
  #asyncGate: Promise<void> | undefined;

  constructor(getInput: () => ValidationInput | undefined, onSettled?: () => void) {
    this.#track(() => {
      const input = getInput();
      if (input) this.#runRules(input, onSettled);
    });
  }

  get result(): ValidationRunResult {
    return this.#result.value;
  }

  get stale(): boolean {
    return this.#changeDetectors.value.some((detector) => detector.value);
  }

  /** Starts the async rules after `delay` milliseconds. A later call changes nothing, unless its `delay` is 0. */
  startAsync(delay: number): void {
    if (!this.finished || this.#hasAsyncStarted) return;
    if (delay > 0) {
      this.#timer ??= setTimeout(() => this.startAsync(0), delay);
      return;
    }
    clearTimeout(this.#timer);
    this.#hasAsyncStarted = true;
    this.#openGate?.();
  }

  abort(): void {
    if (this.#result.peek().status !== 'waiting') return;
    clearTimeout(this.#timer);
    untracked(() => this.#abortController.abort());
    this.#resolveFinished?.();
  }

  /** Created on first use, because a run with only sync rules needs none. */
  get #abortController(): AbortController {
    this.#controller ??= new AbortController();
    return this.#controller;
  }

  /** Calls `read` once, and makes the run stale when any signal that `read` used changes. */
  #track<Value>(read: () => Value): Value {
    if (this.#tracking) return read();
    let result: { value: Value } | undefined;
    const detector = computed(() => {
      if (result) return true;
      result = { value: read() };
      return false;
    });
    this.#tracking = true;
    try {
      detector.peek();
    } finally {
      this.#tracking = false;
      this.#changeDetectors.value = [...this.#changeDetectors.peek(), detector];
    }
    return result!.value;
  }

  /** Holds an async rule back until `startAsync`, then calls it unless the run was aborted. */
  async #defer<Result>(start: () => Result | PromiseLike<Result>): Promise<Result> {
    if (!this.#hasAsyncStarted) {
      this.#asyncGate ??= new Promise((resolve) => {
        this.#openGate = resolve;
      });
    }
    // Awaited even after `startAsync`, when there may be no gate, so that a rule never starts synchronously.
    await this.#asyncGate;
    this.#abortController.signal.throwIfAborted();
    return this.#track(start);
  }

  #runRules({ step, fields, now, isoDates, ...input }: ValidationInput, onSettled?: () => void): void {
    const getController = (): AbortController => this.#abortController;
    const environment: ValidationEnvironment = {
      now,
      isoDates,
      defer: (start) => this.#defer(start),
      get signal() {
        return getController().signal;
      },
    };
    const context: RuleContext = {
      ...input,
      environment,
      fields: fields?.((read) => this.#track(read)) ?? {},
      findings: [],
      path: [],
    };

    const publish = (status: ValidationRunResult['status']): void => {
      if (this.#controller?.signal.aborted) return;
      this.#result.value = { status, value: context.value, findings: [...context.findings] };
    };
    const fail = (cause: unknown): void => {
      const { label, messages } = context;
      context.findings.push({
        code: 'checkFailed',
        severity: 'error',
        path: [],
        params: { cause },
        catalog: checkMessages,
        label,
        messages,
      });
      publish('failed');
    };

    let waiting;
    try {
      waiting = step(context);
    } catch (cause) {
      return fail(cause);
    }
    publish(waiting ? 'waiting' : 'done');
    if (!waiting) return;
    const ended = waiting.then(() => publish('done'), fail).then(onSettled);
    this.finished = new Promise((resolve) => {
      this.#resolveFinished = resolve;
      void ended.finally(resolve);
    });
  }
}
