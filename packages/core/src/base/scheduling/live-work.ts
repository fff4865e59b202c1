import { effect, untracked } from '@preact/signals-core';
import { Job } from './job.js';
import { TaskQueue } from './task-queue.js';
import type { Work } from './work.js';

/** Runs `step` now, and calls `onChange` once, when a signal that it read changes. Returns the function that stops that. */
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

  /** Takes over from the work that was given before, once the pass that is under way has ended. */
  follow(start: () => Work<Result>): void {
    this.#start = start;
    this.#again();
  }

  readonly stop = (): void => {
    this.#queue.stop();
    for (const unwatch of this.#watchers.splice(0)) unwatch();
  };

  readonly #again = (): void => this.#queue.add(new Job(this.#start!()), true);

  *#run(job: Job<Result>): Work<void> {
    // No change is missed meanwhile, since this pass reads every signal afresh.
    for (; this.#watchers.length > 0; yield) this.#watchers.pop()!();
    for (const steps = job.run(); !job.done; yield) this.#watchers.push(watchOnce(() => steps.next(), this.#again));
  }
}
