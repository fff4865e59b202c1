import { type ReadonlySignal, signal } from '@preact/signals-core';
import { Job } from '../../base/scheduling/job.js';
import { runInSlices, type Work } from '../../base/scheduling/work.js';
import type { SheetAxis } from './storage/axis.js';
import type { SheetHistory } from './storage/history.js';

/** The part of a sheet that shows whether it has changed since some work began. */
interface WatchedSheet {
  readonly row: SheetAxis;
  readonly column: SheetAxis;
  readonly history: SheetHistory;
  readonly revision: ReadonlySignal<number>;
}

/** Long work on one column, such as a sort. */
interface ColumnWorkRequest<Result> {
  /** A newer request with the same key replaces this one. */
  readonly key: unknown;
  /** The request is dropped if this column is deleted. */
  readonly columnId: number;
  /** Whether `finish` adds an undo step. */
  readonly isUndoable: boolean;
  /** Computes the result. It may read the sheet, but must not change it. */
  work(column: number): Work<Result>;
  /** Applies the result. It is called only if the sheet has not changed since `work` started. */
  finish(result: Result): void;
}

interface ColumnWorkTask extends ColumnWorkRequest<unknown> {
  /** The latest undo step at the time that this task was requested. */
  after: object | undefined;
  /** Set if the work ended during a `hold`: the finished job, and the revision of the sheet that it read. */
  done?: { readonly job: Job<unknown>; readonly revision: unknown };
}

/** In a sheet of up to this many rows, work runs synchronously. */
const SHORT_SHEET = 10_000;
/** After this many restarts the work stops yielding, or a sheet that keeps changing would never let it end. */
const MAX_RESTARTS = 5;

/** Runs a sheet's long tasks one after another, in time slices. A task restarts if the sheet changes meanwhile. */
export class PendingWork {
  readonly #state: WatchedSheet;
  readonly #tasks = signal<readonly ColumnWorkTask[]>([]);
  #isRunning = false;
  #holds = 0;

  constructor(state: WatchedSheet) {
    this.#state = state;
  }

  /** Whether any task is waiting or running. `busy`, `canUndo` and `has` are observable. */
  get busy(): boolean {
    return this.#tasks.value.length > 0;
  }

  get canUndo(): boolean {
    return this.#tasks.value.some(({ isUndoable }) => isUndoable);
  }

  get columnIds(): number[] {
    return this.#tasks.peek().map(({ columnId }) => columnId);
  }

  has(key: unknown): boolean {
    return this.#tasks.value.some((task) => task.key === key);
  }

  add<Result>(request: ColumnWorkRequest<Result>): void {
    const task = { ...request, after: this.#state.history.latest };
    this.#tasks.value = [...this.#tasks.peek().filter(({ key }) => key !== task.key), task];
    this.#start();
  }

  cancel(key: unknown): void {
    const tasks = this.#tasks.peek();
    if (tasks.some((task) => task.key === key)) this.#tasks.value = tasks.filter((task) => task.key !== key);
  }

  /**
   * Delays applying a sort or filter to a long sheet until the returned function is called. The work itself goes on.
   */
  hold(): () => void {
    this.#holds++;
    return () => {
      // The release is deferred: a menu closes just before its action runs, and the rows must not move in between.
      setTimeout(() => {
        this.#holds--;
        this.#start();
      });
    };
  }

  /** Cancels a pending sort or filter if it is the last thing that the user did. Returns whether it cancelled one. */
  undo(): boolean {
    const task = this.#tasks.peek().findLast(({ isUndoable }) => isUndoable);
    const { latest } = this.#state.history;
    if (!task || (latest && latest !== task.after)) return false;
    this.cancel(task.key);
    return true;
  }

  get #first(): ColumnWorkTask | undefined {
    return this.#tasks.peek()[0];
  }

  get #canRun(): boolean {
    return this.#first !== undefined && !(this.#first.done && this.#holds > 0);
  }

  #start(): void {
    if (this.#isRunning || !this.#canRun) return;
    this.#isRunning = true;
    runInSlices(this.#drain());
  }

  *#drain(): Work<void> {
    try {
      while (this.#canRun) yield* this.#run(this.#first!);
    } finally {
      this.#isRunning = false;
      // Tasks that can run are left here only if a listener has thrown.
      this.#start();
    }
  }

  *#run(task: ColumnWorkTask): Work<void> {
    const state = this.#state;
    for (let restarts = 0; this.#first === task; restarts++) {
      const column = state.column.indexOf(task.columnId);
      if (column < 0) return this.cancel(task.key);
      const revision = state.revision.peek();
      const isCurrent = (): boolean => this.#first === task && state.revision.peek() === revision;
      const isLong = state.row.count > SHORT_SHEET;
      const pauses = isLong && restarts < MAX_RESTARTS;
      const job = task.done?.revision === revision ? task.done.job : new Job(task.work(column));
      task.done = undefined;
      for (const steps = job.run(); pauses && isCurrent() && !steps.next().done;) yield;
      if (!isCurrent()) continue;
      if (isLong && task.isUndoable && this.#holds > 0) task.done = { job, revision };
      else this.#finish(task, job);
      return;
    }
  }

  #finish(task: ColumnWorkTask, job: Job<unknown>): void {
    const { history } = this.#state;
    const before = history.latest;
    this.cancel(task.key);
    task.finish(job.result);
    for (const waiting of this.#tasks.peek()) if (waiting.after === before) waiting.after = history.latest;
  }
}
