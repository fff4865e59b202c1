'use client';

import { Job, runInSlices, type Work } from '@rolltop/core/internal';
import { useState } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { useRevised } from '../state/use-revised.js';

/** A job of which up to `steps` chunks are done already. Counted and not timed, so a server draws what a browser does. */
export function startJob<Result>(work: Work<Result>, steps: number): Job<Result> {
  const job = new Job(work);
  const run = job.run();
  for (let step = 0; step < steps && !run.next().done;) step++;
  return job;
}

interface Progress<Result> {
  readonly running: Job<Result> | undefined;
  readonly shown: Job<Result> | undefined;
}

/**
 * The result of `job`, or while that runs in slices the last result. A job that is under way ends before the newest
 * starts: restarting for each would never finish while data comes faster than a pass.
 */
export function useJob<Result>(job: Job<Result> | undefined): { result: Result | undefined; busy: boolean } {
  const [, setFinished] = useState<Job<Result>>();
  const { running, shown } = useRevised<Progress<Result>>((previous) => {
    if (!job || job.done) return { running: undefined, shown: job };
    if (previous?.running && !previous.running.done) return previous;
    return { running: job, shown: previous?.running ?? previous?.shown };
  });
  useLayoutEffect(() => {
    if (!running) return;
    function* finish(work: Job<Result>): Work<void> {
      yield* work.run();
      setFinished(work);
    }
    return runInSlices(finish(running));
  }, [running]);
  return { result: shown?.result, busy: shown !== job };
}
