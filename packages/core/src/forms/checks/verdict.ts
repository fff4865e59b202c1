import { batch, computed, signal, untracked } from '@preact/signals-core';
import { type Subject, Trial } from './trial.js';

export const DEFAULT_DEBOUNCE = 250;

export interface VerdictOptions {
  readonly debounce: number;
  /** Whether async rules may run before `arm` is called. */
  readonly eager?: boolean;
  readonly onSettled?: () => void;
}

/**
 * Keeps a current trial of some rules, replacing it when it is read and found stale. It has no effects, so one that
 * nothing reads costs nothing and needs no disposal.
 */
export class Verdict {
  readonly #describe: () => Subject | undefined;
  readonly #options: VerdictOptions;
  readonly #armed = signal(false);
  readonly #restarts = signal(0);
  #latest: Trial | undefined;

  readonly #current = computed(() => {
    void this.#restarts.value;
    if (!this.#latest || untracked(() => this.#latest!.stale)) {
      this.#latest?.abort();
      this.#latest = untracked(() => new Trial(this.#describe, this.#options.onSettled));
    }
    // Read for the subscription.
    void this.#latest.stale;
    if (this.#isArmed) this.#latest.open(this.#options.debounce);
    return this.#latest;
  });

  constructor(describe: () => Subject | undefined, options: VerdictOptions) {
    this.#describe = describe;
    this.#options = options;
  }

  get trial(): Trial {
    return this.#current.value;
  }

  get pending(): boolean {
    return this.#isArmed && this.trial.outcome.state === 'waiting';
  }

  get #isArmed(): boolean {
    return this.#options.eager ?? this.#armed.value;
  }

  /** Lets async rules run from now on, and starts the debounce for the current value. */
  arm(): void {
    this.#armed.value = true;
    this.#current.peek();
  }

  /** Starts the async rules now. It returns a promise if there are any to wait for. */
  hurry(): Promise<void> | undefined {
    this.arm();
    const trial = this.#current.peek();
    trial.open(0);
    return untracked(() => trial.outcome.state) === 'waiting' ? trial.finished : undefined;
  }

  /** Aborts and forgets the current trial, so that the next read runs the rules afresh. */
  restart(): void {
    this.#latest?.abort();
    this.#latest = undefined;
    this.#restarts.value = this.#restarts.peek() + 1;
  }

  retryIfFailed(): void {
    if (this.#latestState === 'failed') this.restart();
  }

  /** Aborts what is under way, and holds async rules back until they are armed again. */
  cancel(): void {
    batch(() => {
      this.#armed.value = false;
      if (this.#latestState === 'waiting') this.restart();
    });
  }

  get #latestState(): string | undefined {
    return untracked(() => this.#latest?.outcome.state);
  }
}

/** Hurries all the verdicts. It returns a promise if there is anything to wait for, after which ask again. */
export function hurryAll(verdicts: readonly Verdict[]): Promise<unknown> | undefined {
  const waiting = batch(() => verdicts.flatMap((verdict) => verdict.hurry() ?? []));
  return waiting.length > 0 ? Promise.all(waiting) : undefined;
}
