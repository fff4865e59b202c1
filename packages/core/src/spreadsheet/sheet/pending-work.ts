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
  /** A newer request with the same key takes its place. */
  readonly key: unknown;
  /** The request is dropped if this column is deleted. */
  readonly columnId: number;
  /** Whether it ends in an undo step. */
  readonly isUndoable: boolean;
  /** Reads the sheet, and changes nothing. */
  work(column: number): Work<Result>;
  /** Called while the sheet is as `work` found it. */
  finish(result: Result): void;
}

interface ColumnWorkTask extends ColumnWorkRequest<unknown> {
  /** The history's latest step before this one. */
  after: object | undefined;
  /** Its work, if that has ended while the rows were held, and the revision of the sheet that it read. */
  done?: { readonly job: Job<unknown>; readonly revision: unknown };
}

/** Up to this many rows, work is done at once. */
const SHORT_SHEET = 10_000;
/** A sheet that keeps changing would never let the work end, so after this many restarts it takes no more pauses. */
const MAX_RESTARTS = 5;

/** Does the requests of one sheet in turn and in slices. One starts again if the sheet changes before it has ended. */
export class PendingWork {
  readonly #state: WatchedSheet;
  readonly #tasks = signal<readonly ColumnWorkTask[]>([]);
  #isRunning = false;
  #holds = 0;

  constructor(state: WatchedSheet) {
    this.#state = state;
  }

  /** This, `canUndo` and `has` are observable. */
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

  /** Keeps a long sheet's rows from moving until the returned function is called. The work itself continues. */
  hold(): () => void {
    this.#holds++;
    return () => {
      // A menu closes just before its action runs, which must still find the rows as they were.
      setTimeout(() => {
        this.#holds--;
        this.#start();
      });
    };
  }

  /** Cancels a sort or filter that is the last thing that the user did. Returns whether there was one. */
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
      // Some are left only if a listener has thrown.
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
