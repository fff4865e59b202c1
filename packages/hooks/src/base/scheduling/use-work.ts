'use client';

import { Job, sameValues, TaskQueue, type Work } from '@rolltop/core/internal/base';
import { useState } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { useMemoWithPrevious } from '../state/use-memo-with-previous.js';
import { useStableCallback } from '../state/use-stable-callback.js';
import { useDelivery } from './use-delivery.js';

/** Work of up to this many chunks is short. They are counted and not timed, so a server draws what a browser does. */
const SHORT = 3;

interface WorkOptions<Result> {
  /** The data that the result follows from. */
  readonly inputs: readonly unknown[];
  /** How many chunks are done within the render when the inputs have changed. */
  readonly chunks: number;
  /** Whether new inputs call off the work under way. Otherwise that ends first, so fast changes still get results. */
  readonly restarts?: boolean;
  /** The app's functions that it follows from. Inline ones are new on every render, and seldom change the result. */
  readonly functions?: readonly unknown[];
  /** Whether new functions have led to the same result. The previous one then stays, and nothing renders. */
  readonly same?: (a: Result, b: Result) => boolean;
}

interface Task<Result> {
  /** The same array in all tasks that differ only in their functions. */
  readonly inputs: readonly unknown[];
  readonly functions: readonly unknown[];
  readonly job: Job<Result>;
  /** Whether only its functions are new. */
  readonly repeats: boolean;
  readonly long: boolean;
}

interface Progress<Result> {
  readonly task: Task<Result>;
  readonly delivered: Task<Result> | undefined;
  /** The newest task that has ended, and the one with the same result that came first. */
  readonly ended: Task<Result> | undefined;
  readonly shown: Task<Result> | undefined;
}

function advance(job: Job<unknown>, chunks: number): void {
  const steps = job.run();
  for (let count = 0; count < chunks && !job.done; count++) steps.next();
}

function nextTask<Result>(
  previous: Task<Result> | undefined,
  start: (repeats: boolean) => Work<Result>,
  { inputs, chunks, functions = [] }: WorkOptions<Result>,
): Task<Result> {
  const repeated = previous && sameValues(previous.inputs, inputs) ? previous : undefined;
  if (repeated && sameValues(repeated.functions, functions)) return repeated;
  const repeats = repeated !== undefined;
  const job = new Job(start(repeats));
  if (!repeated?.long) advance(job, SHORT);
  const long = !job.done;
  if (!repeats) advance(job, chunks - SHORT);
  return { inputs: repeated?.inputs ?? inputs, functions, job, repeats, long };
}

/**
 * The result of the work that `start` makes. Short work is done within the render. Long work runs in slices while the
 * last result stays, with `busy` set if that is of other inputs.
 */
export function useWork<Result>(
  start: ((repeats: boolean) => Work<Result>) | undefined,
  options: WorkOptions<Result>,
): { result: Result | undefined; busy: boolean } {
  const { same = Object.is, restarts = false } = options;
  const [delivered, deliver] = useDelivery<Task<Result>>();
  const confirms = (task: Task<Result> | undefined, shown: Task<Result> | undefined): boolean =>
    task !== undefined && task.inputs === shown?.inputs && !task.job.failed && same(task.job.result, shown.job.result);

  const progress = useMemoWithPrevious<Progress<Result> | undefined>((previous) => {
    if (!start) return undefined;
    const task = nextTask(previous?.task, start, options);
    const arrived = previous && previous.delivered !== delivered ? delivered : previous?.ended;
    const ended = task.job.done ? task : arrived;
    const stays = ended === previous?.ended || confirms(ended, previous?.shown);
    return { task, delivered, ended, shown: stays ? previous?.shown : ended };
  });
  const task = progress?.task;
  const shown = progress?.shown;

  const onDone = useStableCallback((done: Task<Result>) => deliver(done, !confirms(done, shown)));
  const [queue] = useState(() => new TaskQueue<Task<Result>>(({ job }) => job.run(), onDone));
  useLayoutEffect(() => {
    const supersedes = task?.inputs !== queue.running?.inputs && (restarts || queue.running?.repeats);
    if (!task || task.job.done || supersedes) queue.stop();
    if (task && !task.job.done) queue.add(task, task.repeats);
  }, [queue, task, restarts]);
  useLayoutEffect(() => queue.stop, [queue]);

  return { result: shown?.job.result, busy: shown?.inputs !== task?.inputs };
}
