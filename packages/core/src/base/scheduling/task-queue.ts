import { runInIdleSlices, runInSlices, type Work } from './work.js';

/**
 * Runs one task at a time, in slices. Of the tasks added meanwhile, only the newest is kept, and it runs next.
 * Restarting for each new task would never finish while tasks arrive faster than one can run.
 */
export class TaskQueue<Task> {
  readonly #run: (task: Task) => Work<void>;
  readonly #onDone: (task: Task) => void;
  #running: Task | undefined;
  #waiting: Task | undefined;
  #cancel: (() => void) | undefined;

  constructor(run: (task: Task) => Work<void>, onDone: (task: Task) => void) {
    this.#run = run;
    this.#onDone = onDone;
  }

  get running(): Task | undefined {
    return this.#running;
  }

  /** Set `idle` for a task that is unlikely to change anything. It starts later and uses shorter slices. */
  add(task: Task, idle: boolean): void {
    if (this.#running) {
      this.#waiting = task;
      return;
    }
    this.#running = task;
    this.#cancel = (idle ? runInIdleSlices : runInSlices)(this.#drain());
  }

  readonly stop = (): void => {
    this.#cancel?.();
    this.#running = undefined;
    this.#waiting = undefined;
    this.#cancel = undefined;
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
