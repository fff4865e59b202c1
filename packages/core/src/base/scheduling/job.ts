import { runToEnd, type Work } from './work.js';

/** Work that runs at most once. A job keeps its progress, so each caller continues where the previous one stopped. */
export class Job<Result> {
  readonly #work: Work<Result>;
  #outcome: { value: Result } | { error: unknown } | undefined;

  constructor(work: Work<Result>) {
    this.#work = work;
  }

  get done(): boolean {
    return this.#outcome !== undefined;
  }

  get failed(): boolean {
    return this.#outcome !== undefined && 'error' in this.#outcome;
  }

  /** Finishes any remaining work synchronously and returns the result. Rethrows the error if the work failed. */
  get result(): Result {
    if (!this.#outcome) runToEnd(this.run());
    if ('error' in this.#outcome!) throw this.#outcome.error;
    return this.#outcome!.value;
  }

  /** Runs the job to its end. This never throws: an error is stored, and thrown by `result`. */
  *run(): Work<void> {
    while (!this.#outcome) {
      try {
        const step = this.#work.next();
        if (step.done) this.#outcome = { value: step.value };
      } catch (error) {
        this.#outcome = { error };
      }
      if (!this.#outcome) yield;
    }
  }
}
