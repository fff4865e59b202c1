'use client';

import { type Job, LiveWork, runToEnd, type Work } from '@rolltop/core/internal/base';
import { useCallback, useState } from 'react';
import { useObserved } from '../signals/use-observed.js';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { useMemoWithPrevious } from '../state/use-memo-with-previous.js';
import { useStableCallback } from '../state/use-stable-callback.js';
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
  const { result } = useMemoWithPrevious<Progress<Result>>((previous) => {
    if (!start || !long) return { delivered, result: immediate };
    if (previous && previous.delivered === delivered) return previous;
    return { delivered, result: delivered?.result };
  });

  const onDone = useStableCallback((job: Job<Result>) => {
    deliver(job, job.failed || result === undefined || !same(result, job.result));
  });
  const [work] = useState(() => new LiveWork(onDone));
  useLayoutEffect(() => (start && long ? work.follow(start) : work.stop()), [work, start, long]);
  useLayoutEffect(() => work.stop, [work]);
  return result;
}
