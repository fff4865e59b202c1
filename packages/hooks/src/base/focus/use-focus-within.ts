'use client';

import { type DOMAttributes, useEffect, useState } from 'react';
import { useStableCallback } from '../state/use-stable-callback.js';
import { trackFocus } from './track-focus.js';

export interface FocusWithinOptions {
  /** Called when focus enters or leaves the control, but not when focus moves inside it. @defaultValue none */
  onFocusWithinChange?: (focusWithin: boolean) => void;
}

export interface FocusWithinResult {
  focusWithin: boolean;
  /** For the element around the control and its popups. */
  focusWithinProps: Pick<DOMAttributes<HTMLElement>, 'onFocusCapture' | 'onBlurCapture' | 'onPointerDownCapture'>;
}

/** Tracks whether focus is in a control. Its scrollbars, blank areas and popups count as inside, even in a portal. */
export function useFocusWithin({ onFocusWithinChange }: FocusWithinOptions = {}): FocusWithinResult {
  const [focusWithin, setFocusWithin] = useState(false);
  const report = useStableCallback((within: boolean) => {
    setFocusWithin(within);
    onFocusWithinChange?.(within);
  });
  const [tracker] = useState(() => trackFocus(report));
  useEffect(() => (focusWithin ? tracker.watchPage() : undefined), [focusWithin, tracker]);
  return { focusWithin, focusWithinProps: tracker.handlers };
}
