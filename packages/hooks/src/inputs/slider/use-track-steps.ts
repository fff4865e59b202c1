'use client';

import type { NumberRange, RangePart } from '@rolltop/core';
import { stopAtDistance } from '@rolltop/core/internal/inputs';
import { useRef } from 'react';
import { useTimer } from '../../base/scheduling/use-timer.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { SliderScale } from './use-slider-scale.js';

interface TrackSteps {
  /** Takes the first step of a press. Later calls only update the pointer's position. */
  toward: (part: RangePart, pointer: number) => void;
  stop: () => void;
}

interface TrackPress {
  readonly part: RangePart;
  readonly direction: number;
  pointer: number;
}

const FIRST_DELAY = 400;
const REPEAT_DELAY = 100;

/** Moves a thumb toward the pointer by `largeStep`, repeating while the track is held, until it reaches the pointer. */
export function useTrackSteps(
  { scale, largeStep }: SliderScale,
  range: NumberRange,
  locked: boolean,
  moveTo: (part: RangePart, value: number) => void,
): TrackSteps {
  const press = useRef<TrackPress>(undefined);
  const timer = useTimer();
  const valueOf = (part: RangePart): number => range[part === 'high' ? 1 : 0];

  const step = useStableCallback(({ part, direction, pointer }: TrackPress) => {
    const value = valueOf(part);
    if (!locked && (pointer - value) * direction > 0) moveTo(part, stopAtDistance(scale, value, direction * largeStep));
  });

  function repeat(activePress: TrackPress, delay: number): void {
    step(activePress);
    timer.start(delay, () => repeat(activePress, REPEAT_DELAY));
  }

  return {
    toward(part, pointer) {
      if (press.current) {
        press.current.pointer = pointer;
        return;
      }
      press.current = { part, pointer, direction: Math.sign(pointer - valueOf(part)) };
      repeat(press.current, FIRST_DELAY);
    },
    stop() {
      press.current = undefined;
      timer.cancel();
    },
  };
}
