'use client';

import type { NumberRange, RangePart } from '@rolltop/core';
import { leap } from '@rolltop/core/internal/inputs';
import { useRef } from 'react';
import { useTimer } from '../../base/scheduling/use-timer.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { SliderScale } from './use-scale.js';

interface TrackSteps {
  /** Takes the first step of a press. Later calls only say where the pointer is now. */
  toward: (part: RangePart, pointer: number) => void;
  stop: () => void;
}

interface Press {
  readonly part: RangePart;
  readonly direction: number;
  pointer: number;
}

const FIRST_DELAY = 400;
const REPEAT_DELAY = 100;

/** Moves a thumb toward the pointer by the large step: once, then on and on while the track is held, until it is there. */
export function useTrackSteps(
  { scale, largeStep }: SliderScale,
  range: NumberRange,
  locked: boolean,
  moveTo: (part: RangePart, value: number) => void,
): TrackSteps {
  const press = useRef<Press>(undefined);
  const timer = useTimer();
  const valueOf = (part: RangePart): number => range[part === 'high' ? 1 : 0];

  const step = useStableCallback(({ part, direction, pointer }: Press) => {
    const value = valueOf(part);
    if (!locked && (pointer - value) * direction > 0) moveTo(part, leap(scale, value, direction * largeStep));
  });

  function repeat(held: Press, delay: number): void {
    step(held);
    timer.start(delay, () => repeat(held, REPEAT_DELAY));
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
