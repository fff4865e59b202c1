'use client';

import type { Point } from '@rolltop/core/internal/base';
import { type DOMAttributes, useRef } from 'react';
import { useTimer } from '../../base/scheduling/use-timer.js';

const LONG_PRESS_MS = 500;
/** How far a finger may move during a long press, in pixels. */
const LONG_PRESS_TOLERANCE = 10;

/** Presses that a nested area is already timing. */
const claimed = /* @__PURE__ */ new WeakSet<Event>();

/**
 * Detects a long press of a finger or pen, for which iOS sends no `contextmenu`. `onLongPress` returns whether it
 * handled the press.
 */
export function useLongPress(onLongPress: (element: Element, point: Point) => boolean): DOMAttributes<HTMLElement> {
  const timer = useTimer();
  const press = useRef({ x: 0, y: 0, handled: false });
  return {
    onPointerDown({ pointerType, isPrimary, target, nativeEvent, clientX: x, clientY: y }) {
      timer.cancel();
      press.current = { x, y, handled: false };
      // A pointer event's target is always an element.
      const element = target as Element;
      if (pointerType === 'mouse' || !isPrimary || claimed.has(nativeEvent)) return;
      claimed.add(nativeEvent);
      timer.start(LONG_PRESS_MS, () => {
        press.current.handled = onLongPress(element, { x, y });
      });
    },
    onPointerMove({ clientX, clientY }) {
      if (Math.hypot(clientX - press.current.x, clientY - press.current.y) > LONG_PRESS_TOLERANCE) timer.cancel();
    },
    onPointerUp: timer.cancel,
    onPointerCancel: timer.cancel,
    // Lifting the finger would otherwise click whatever is now beneath it.
    onTouchEnd(event) {
      if (press.current.handled && event.cancelable) event.preventDefault();
    },
  };
}
