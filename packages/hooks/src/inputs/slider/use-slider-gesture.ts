'use client';

import type { NumberRange, RangePart } from '@rolltop/core';
import { sameValues } from '@rolltop/core/internal/base';
import { useRef, useState } from 'react';

/**
 * Why a slider's value changed. `cancel` restores the value from before a drag, after Escape or when the page scrolls.
 */
export type SliderReason = 'pointer' | 'keyboard' | 'cancel' | 'reset';

export type RangeChangeHandler = (range: NumberRange, reason: SliderReason, part: RangePart) => void;

/** One drag, or one key held down: any number of changes, then a commit. */
export interface SliderGesture {
  readonly moving: RangePart | null;
  move: RangeChangeHandler;
  end(): void;
  cancel(): void;
}

interface GestureProgress {
  readonly start: NumberRange;
  readonly latest: NumberRange;
  readonly reason: SliderReason;
  readonly part: RangePart;
}

export function useSliderGesture(
  range: NumberRange,
  onChange: RangeChangeHandler,
  onCommit: RangeChangeHandler,
): SliderGesture {
  const [moving, setMoving] = useState<RangePart | null>(null);
  const progress = useRef<GestureProgress>(undefined);

  function finish(report: (done: GestureProgress) => void): void {
    const done = progress.current;
    progress.current = undefined;
    setMoving(null);
    if (done && !sameValues(done.start, done.latest)) report(done);
  }

  return {
    moving,
    move(next, reason, part) {
      // A pointer can move again before its last move is drawn.
      const before = (reason === 'pointer' && progress.current?.latest) || range;
      progress.current = { start: progress.current?.start ?? range, latest: next, reason, part };
      setMoving(part);
      if (!sameValues(before, next)) onChange(next, reason, part);
    },
    end: () => finish(({ latest, reason, part }) => onCommit(latest, reason, part)),
    cancel: () => finish(({ start, part }) => onChange(start, 'cancel', part)),
  };
}
