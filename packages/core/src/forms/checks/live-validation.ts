import { batch, computed, signal, untracked } from '@preact/signals-core';
import { type ValidationInput, ValidationRun } from './validation-run.js';

export const DEFAULT_DEBOUNCE = 250;

export interface LiveValidationOptions {
  /** How many milliseconds async rules wait after a change. */
  readonly debounce: number;
  /** Whether async rules may run without a call to `enableAsync`. */
  readonly alwaysEnableAsync?: boolean;
  /** Called each time the async rules of a run have ended. */
  readonly onSettled?: () => void;
}

/**
 * Keeps the validation of a changing value up to date: reading `currentRun` replaces a stale run with a new one. It
 * uses no effects, so it costs nothing while nothing reads it, and needs no disposal.
 */
export class LiveValidation {
  readonly #getInput: () => ValidationInput | undefined;
  readonly #options: LiveValidationOptions;
  readonly #enabled = signal(false);
  readonly #restartCount = signal(0);
  #latest: ValidationRun | undefined;

  readonly #current = computed(() => {
    void this.#restartCount.value;
    if (!this.#latest || untracked(() => this.#latest!.stale)) {
      this.#latest?.abort();
      this.#latest = untracked(() => new ValidationRun(this.#getInput, this.#options.onSettled));
    }
    // Subscribes this computed to the run's inputs, so that it reruns when the run becomes stale.
    void this.#latest.stale;
    if (this.#isAsyncEnabled) this.#latest.startAsync(this.#options.debounce);
    return this.#latest;
  });

  constructor(getInput: () => ValidationInput | undefined, options: LiveValidationOptions) {
    this.#getInput = getInput;
    this.#options = options;
  }

  get currentRun(): ValidationRun {
    return this.#current.value;
  }

  get pending(): boolean {
    return this.#isAsyncEnabled && this.currentRun.result.status === 'waiting';
  }

  get #isAsyncEnabled(): boolean {
    return this.#options.alwaysEnableAsync ?? this.#enabled.value;
  }

  /** Lets async rules run from now on, and starts the debounce for the current value. */
  enableAsync(): void {
    this.#enabled.value = true;
    this.#current.peek();
  }

  /** Starts the async rules now, skipping the debounce. Returns a promise if any of them is pending. */
  flushAsync(): Promise<void> | undefined {
    this.enableAsync();
    const run = this.#current.peek();
    run.startAsync(0);
    return untracked(() => run.result.status) === 'waiting' ? run.finished : undefined;
  }

  /** Aborts and discards the current run, so that the next read runs the rules again. */
  restart(): void {
    this.#latest?.abort();
    this.#latest = undefined;
    this.#restartCount.value = this.#restartCount.peek() + 1;
  }

  retryIfFailed(): void {
    if (this.#latestStatus === 'failed') this.restart();
  }

  /** Aborts pending async rules, and holds new ones back until the next `enableAsync`. */
  cancel(): void {
    batch(() => {
      this.#enabled.value = false;
      if (this.#latestStatus === 'waiting') this.restart();
    });
  }

  get #latestStatus(): string | undefined {
    return untracked(() => this.#latest?.result.status);
  }
}

/**
 * Starts the async rules of all `validations` now, and returns a promise if any is pending. Call it again after the
 * promise resolves, because a value may have changed during the wait.
 */
export function flushAllAsync(validations: readonly LiveValidation[]): Promise<unknown> | undefined {
  const waiting = batch(() => validations.flatMap((validation) => validation.flushAsync() ?? []));
  return waiting.length > 0 ? Promise.all(waiting) : undefined;
}
