import { effect, untracked } from '@preact/signals-core';
import { Job } from './job.js';
import { TaskQueue } from './task-queue.js';
import type { Work } from './work.js';

/**
 * Runs `step` now, and calls `onChange` once when a signal that `step` read changes. Returns a function that
 * unsubscribes.
 */
function watchOnce(step: () => void, onChange: () => void): () => void {
  let started = false;
  return effect(() => {
    if (started) return untracked(onChange);
    started = true;
    step();
  });
}

/** Does long work in slices, and does it again whenever a signal that it read changes. */
export class LiveWork<Result> {
  readonly #queue: TaskQueue<Job<Result>>;
  readonly #watchers: (() => void)[] = [];
  #start: (() => Work<Result>) | undefined;

  constructor(onDone: (job: Job<Result>) => void) {
    this.#queue = new TaskQueue((job) => this.#run(job), onDone);
  }

  /** Replaces the previous work with `start`. A pass that is already running finishes first. */
  setWork(start: () => Work<Result>): void {
    this.#start = start;
    this.#restart();
  }

  readonly stop = (): void => {
    this.#queue.stop();
    for (const unwatch of this.#watchers.splice(0)) unwatch();
  };

  readonly #restart = (): void => this.#queue.add(new Job(this.#start!()), true);

  *#run(job: Job<Result>): Work<void> {
    // Unsubscribing misses no change, since this pass reads every signal again.
    while (this.#watchers.length > 0) {
      const unwatch = this.#watchers.pop()!;
      unwatch();
      yield;
    }
    const steps = job.run();
    while (!job.done) {
      this.#watchers.push(watchOnce(() => steps.next(), this.#restart));
      yield;
    }
  }
}
