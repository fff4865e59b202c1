'use client';

import type { NumberRange, RangePart } from '@rolltop/core';
import { sameValues } from '@rolltop/core/internal/base';
import { useRef, useState } from 'react';

/** `cancel` puts back what a drag began with, after Escape or when the page scrolls instead. */
export type SliderReason = 'pointer' | 'keyboard' | 'cancel' | 'reset';

export type Report = (range: NumberRange, reason: SliderReason, part: RangePart) => void;

/** One drag, or one key held down: any number of changes, then a commit. */
export interface Gesture {
  readonly moving: RangePart | null;
  move: Report;
  end(): void;
  cancel(): void;
}

interface Progress {
  readonly start: NumberRange;
  readonly latest: NumberRange;
  readonly reason: SliderReason;
  readonly part: RangePart;
}

export function useGesture(range: NumberRange, onChange: Report, onCommit: Report): Gesture {
  const [moving, setMoving] = useState<RangePart | null>(null);
  const progress = useRef<Progress>(undefined);

  function finish(report: (done: Progress) => void): void {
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
