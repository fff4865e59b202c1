'use client';

import { type DOMAttributes, useRef } from 'react';
import { useTimer } from '../../base/scheduling/use-timer.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';

const HOLD_DELAY = 400;
const REPEAT_DELAY = 60;

/** Props for a button that calls `onPress` on a click, and repeatedly while held, until `onPress` returns false. */
export function useRepeatingPress(onPress: (byTouch: boolean) => boolean): DOMAttributes<HTMLElement> {
  const timer = useTimer();
  const latestOnPress = useStableCallback(onPress);
  const press = useRef({ byTouch: false, repeated: false });

  function repeat(): void {
    press.current.repeated = true;
    if (latestOnPress(press.current.byTouch)) timer.start(REPEAT_DELAY, repeat);
  }

  return {
    // Nothing happens yet, since a finger may be starting to scroll.
    onPointerDown({ button, pointerType }) {
      press.current = { byTouch: pointerType === 'touch', repeated: false };
      if (button === 0) timer.start(HOLD_DELAY, repeat);
    },
    onPointerUp: timer.cancel,
    onPointerLeave: timer.cancel,
    onPointerCancel: timer.cancel,
    onMouseDown: (event) => event.preventDefault(),
    onContextMenu(event) {
      if (press.current.byTouch) event.preventDefault();
    },
    onClick({ detail }) {
      const byPointer = detail > 0;
      if (!byPointer || !press.current.repeated) latestOnPress(byPointer && press.current.byTouch);
    },
  };
}
