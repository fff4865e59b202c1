import { runToEnd, type Work } from './work.js';

/** Work that is done at most once. It keeps its progress, so whoever needs it next goes on where the last left off. */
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

  /** The result, after doing whatever is left right now. It throws what the work threw. */
  get result(): Result {
    if (!this.#outcome) runToEnd(this.run());
    if ('error' in this.#outcome!) throw this.#outcome.error;
    return this.#outcome!.value;
  }

  /** Brings the job to its end. This never throws: a failure is kept for `result`. */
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
