import { runInIdleSlices, runInSlices, type Work } from './work.js';

/**
 * Works on one task at a time, in slices. Of those that come meanwhile, only the newest waits its turn: restarting for
 * each would never finish while they come faster than a pass.
 */
export class TaskQueue<Task> {
  readonly #run: (task: Task) => Work<void>;
  readonly #onDone: (task: Task) => void;
  #running: Task | undefined;
  #waiting: Task | undefined;
  #abandon: (() => void) | undefined;

  constructor(run: (task: Task) => Work<void>, onDone: (task: Task) => void) {
    this.#run = run;
    this.#onDone = onDone;
  }

  get running(): Task | undefined {
    return this.#running;
  }

  /** An `idle` task is one that is likely to change nothing, so it keeps out of the way of the next frame. */
  add(task: Task, idle: boolean): void {
    if (this.#running) {
      this.#waiting = task;
      return;
    }
    this.#running = task;
    this.#abandon = (idle ? runInIdleSlices : runInSlices)(this.#drain());
  }

  readonly stop = (): void => {
    this.#abandon?.();
    this.#running = this.#waiting = this.#abandon = undefined;
  };

  *#drain(): Work<void> {
    while (this.#running) {
      const task = this.#running;
      yield* this.#run(task);
      this.#running = this.#waiting;
      this.#waiting = undefined;
      this.#onDone(task);
    }
  }
}
