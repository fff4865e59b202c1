'use client';

import { type HTMLAttributes, useRef } from 'react';
import { LAYER } from '../../base/focus/focusable.js';
import { isRightToLeft } from '../../base/keyboard/keys.js';

/** How far a finger must travel sideways, in pixels. */
const DISTANCE = 48;
const OWN_DRAGS = `input, textarea, [contenteditable], [role=slider], ${LAYER}`;

/** Reports a sideways swipe: 1 for a swipe toward the next page, and -1 toward the previous page. */
export function useSwipe(onSwipe: (step: 1 | -1) => void): HTMLAttributes<HTMLElement> {
  const start = useRef<{ x: number; y: number }>(undefined);
  return {
    style: { touchAction: 'pan-y pinch-zoom' },
    onPointerDown({ pointerType, isPrimary, target, currentTarget, clientX: x, clientY: y }) {
      // A pointer always lands on an element.
      const control = (target as Element).closest(OWN_DRAGS);
      start.current = pointerType === 'touch' && isPrimary && !currentTarget.contains(control) ? { x, y } : undefined;
    },
    onPointerUp({ currentTarget, clientX, clientY }) {
      const from = start.current;
      start.current = undefined;
      if (!from) return;
      const across = clientX - from.x;
      if (Math.abs(across) < Math.max(DISTANCE, 2 * Math.abs(clientY - from.y))) return;
      const isBackward = isRightToLeft(currentTarget) ? across < 0 : across > 0;
      onSwipe(isBackward ? -1 : 1);
    },
  };
}
