'use client';

import { type Job, LiveWork, runToEnd, type Work } from '@rolltop/core/internal/base';
import { useCallback, useState } from 'react';
import { useObserved } from '../signals/use-observed.js';
import { useCommand } from '../state/use-latest.js';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { useRevised } from '../state/use-revised.js';
import { useDelivery } from './use-delivery.js';

interface Progress<Result> {
  readonly delivered: Job<Result> | undefined;
  readonly result: Result | undefined;
}

/**
 * The result of the work that `start` makes, kept up with the signals that it reads. If it is `long` it runs in
 * slices while the last result stays, and a result that is the `same` causes no render.
 */
export function useLiveWork<Result>(
  start: (() => Work<Result>) | undefined,
  long: boolean,
  same: (a: Result, b: Result) => boolean,
): Result | undefined {
  const immediate = useObserved(useCallback(() => (start && !long ? runToEnd(start()) : undefined), [start, long]));
  const [delivered, deliver] = useDelivery<Job<Result>>();
  const { result } = useRevised<Progress<Result>>((previous) => {
    if (!start || !long) return { delivered, result: immediate };
    if (previous && previous.delivered === delivered) return previous;
    return { delivered, result: delivered?.result };
  });

  const onDone = useCommand((job: Job<Result>) => {
    deliver(job, job.failed || result === undefined || !same(result, job.result));
  });
  const [work] = useState(() => new LiveWork(onDone));
  useLayoutEffect(() => (start && long ? work.follow(start) : work.stop()), [work, start, long]);
  useLayoutEffect(() => work.stop, [work]);
  return result;
}
