'use client';

import { type Job, LiveWork, runToEnd, type Work } from '@rolltop/core/internal/base';
import { useCallback, useState } from 'react';
import { useObserved } from '../signals/use-observed.js';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { useMemoWithPrevious } from '../state/use-memo-with-previous.js';
import { useStableCallback } from '../state/use-stable-callback.js';
import { useWorkResult } from './use-work-result.js';

interface LiveWorkState<Result> {
  readonly delivered: Job<Result> | undefined;
  readonly result: Result | undefined;
}

/**
 * The result of the work that `start` creates, recomputed when a signal that it reads changes. If `long` is set, the
 * work runs in slices and the previous result is returned meanwhile. A result that `same` finds equal causes no render.
 */
export function useLiveWork<Result>(
  start: (() => Work<Result>) | undefined,
  long: boolean,
  same: (a: Result, b: Result) => boolean,
): Result | undefined {
  const immediate = useObserved(useCallback(() => (start && !long ? runToEnd(start()) : undefined), [start, long]));
  const [delivered, deliver] = useWorkResult<Job<Result>>();
  const { result } = useMemoWithPrevious<LiveWorkState<Result>>((previous) => {
    if (!start || !long) return { delivered, result: immediate };
    if (previous && previous.delivered === delivered) return previous;
    return { delivered, result: delivered?.result };
  });

  const onDone = useStableCallback((job: Job<Result>) => {
    deliver(job, job.failed || result === undefined || !same(result, job.result));
  });
  const [work] = useState(() => new LiveWork(onDone));
  useLayoutEffect(() => (start && long ? work.setWork(start) : work.stop()), [work, start, long]);
  useLayoutEffect(() => work.stop, [work]);
  return result;
}
