'use client';

import type { Point } from '@rolltop/core/internal/base';
import { type DOMAttributes, useRef } from 'react';
import { useTimer } from '../../base/scheduling/use-timer.js';

const HOLD = 500;
/** How far a finger may drift, in pixels, and still be holding. */
const DRIFT = 10;

/** Presses that an inner area is already timing. */
const claimed = /* @__PURE__ */ new WeakSet<Event>();

/** Reports a finger or pen held still, for which iOS sends no `contextmenu`. `onHold` says whether it acted. */
export function useLongPress(onHold: (element: Element, point: Point) => boolean): DOMAttributes<HTMLElement> {
  const timer = useTimer();
  const press = useRef({ x: 0, y: 0, acted: false });
  return {
    onPointerDown({ pointerType, isPrimary, target, nativeEvent, clientX: x, clientY: y }) {
      timer.cancel();
      press.current = { x, y, acted: false };
      // A pointer always lands on an element.
      const element = target as Element;
      if (pointerType === 'mouse' || !isPrimary || claimed.has(nativeEvent)) return;
      claimed.add(nativeEvent);
      timer.start(HOLD, () => {
        press.current.acted = onHold(element, { x, y });
      });
    },
    onPointerMove({ clientX, clientY }) {
      if (Math.hypot(clientX - press.current.x, clientY - press.current.y) > DRIFT) timer.cancel();
    },
    onPointerUp: timer.cancel,
    onPointerCancel: timer.cancel,
    // Lifting the finger would otherwise click whatever is now beneath it.
    onTouchEnd(event) {
      if (press.current.acted && event.cancelable) event.preventDefault();
    },
  };
}
