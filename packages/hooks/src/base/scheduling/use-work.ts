'use client';

import { Job, sameValues, TaskQueue, type Work } from '@rolltop/core/internal/base';
import { useState } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { useMemoWithPrevious } from '../state/use-memo-with-previous.js';
import { useStableCallback } from '../state/use-stable-callback.js';
import { useWorkResult } from './use-work-result.js';

/**
 * Work of up to this many chunks finishes during the render. Chunks are counted, not timed, so that a server renders
 * the same as a browser.
 */
const SHORT_WORK_CHUNKS = 3;

interface WorkOptions<Result> {
  /** The data that the result depends on. */
  readonly inputs: readonly unknown[];
  /** How many chunks to run during the render when the inputs have changed. */
  readonly chunks: number;
  /**
   * Whether new inputs cancel the running work. Otherwise it finishes first, so that rapid changes still get results.
   */
  readonly restarts?: boolean;
  /** The app's functions that the result depends on. Inline functions are new on every render, but seldom change it. */
  readonly functions?: readonly unknown[];
  /**
   * Compares results after only the functions changed. If they are equal, the previous one is kept and nothing renders.
   */
  readonly same?: (a: Result, b: Result) => boolean;
}

interface WorkTask<Result> {
  /** The same array in all tasks that differ only in their functions. */
  readonly inputs: readonly unknown[];
  readonly functions: readonly unknown[];
  readonly job: Job<Result>;
  /** Whether only the functions differ from the previous task. */
  readonly repeats: boolean;
  readonly long: boolean;
}

interface WorkState<Result> {
  readonly task: WorkTask<Result>;
  readonly delivered: WorkTask<Result> | undefined;
  /** The newest task that has finished. */
  readonly ended: WorkTask<Result> | undefined;
  /** The task whose result is returned: `ended`, or an earlier task with the same result. */
  readonly shown: WorkTask<Result> | undefined;
}

function advance(job: Job<unknown>, chunks: number): void {
  const steps = job.run();
  for (let count = 0; count < chunks && !job.done; count++) steps.next();
}

function nextTask<Result>(
  previous: WorkTask<Result> | undefined,
  start: (repeats: boolean) => Work<Result>,
  { inputs, chunks, functions = [] }: WorkOptions<Result>,
): WorkTask<Result> {
  const repeated = previous && sameValues(previous.inputs, inputs) ? previous : undefined;
  if (repeated && sameValues(repeated.functions, functions)) return repeated;
  const repeats = repeated !== undefined;
  const job = new Job(start(repeats));
  if (!repeated?.long) advance(job, SHORT_WORK_CHUNKS);
  const long = !job.done;
  if (!repeats) advance(job, chunks - SHORT_WORK_CHUNKS);
  return { inputs: repeated?.inputs ?? inputs, functions, job, repeats, long };
}

/**
 * The result of the work that `start` creates. Short work finishes during the render. Long work runs in slices, and the
 * previous result is returned meanwhile, with `busy` set if that result belongs to different inputs.
 */
export function useWork<Result>(
  start: ((repeats: boolean) => Work<Result>) | undefined,
  options: WorkOptions<Result>,
): { result: Result | undefined; busy: boolean } {
  const { same = Object.is, restarts = false } = options;
  const [delivered, deliver] = useWorkResult<WorkTask<Result>>();
  const hasSameResult = (task: WorkTask<Result> | undefined, shown: WorkTask<Result> | undefined): boolean =>
    task !== undefined && task.inputs === shown?.inputs && !task.job.failed && same(task.job.result, shown.job.result);

  const progress = useMemoWithPrevious<WorkState<Result> | undefined>((previous) => {
    if (!start) return undefined;
    const task = nextTask(previous?.task, start, options);
    const arrived = previous && previous.delivered !== delivered ? delivered : previous?.ended;
    const ended = task.job.done ? task : arrived;
    const keepsResult = ended === previous?.ended || hasSameResult(ended, previous?.shown);
    return { task, delivered, ended, shown: keepsResult ? previous?.shown : ended };
  });
  const task = progress?.task;
  const shown = progress?.shown;

  const onDone = useStableCallback((done: WorkTask<Result>) => deliver(done, !hasSameResult(done, shown)));
  const [queue] = useState(() => new TaskQueue<WorkTask<Result>>(({ job }) => job.run(), onDone));
  useLayoutEffect(() => {
    const supersedes = task?.inputs !== queue.running?.inputs && (restarts || queue.running?.repeats);
    if (!task || task.job.done || supersedes) queue.stop();
    if (task && !task.job.done) queue.add(task, task.repeats);
  }, [queue, task, restarts]);
  useLayoutEffect(() => queue.stop, [queue]);

  return { result: shown?.job.result, busy: shown?.inputs !== task?.inputs };
}
