'use client';

import { type DOMAttributes, useEffect, useState } from 'react';
import { useStableCallback } from '../state/use-stable-callback.js';
import { trackFocus } from './track-focus.js';

export interface FocusWithinOptions {
  /** Called when focus enters or leaves, and not as it moves inside. @defaultValue none */
  onFocusWithinChange?: (focusWithin: boolean) => void;
}

export interface FocusWithinResult {
  focusWithin: boolean;
  /** For the element around the control and its popups. */
  focusWithinProps: Pick<DOMAttributes<HTMLElement>, 'onFocusCapture' | 'onBlurCapture' | 'onPointerDownCapture'>;
}

/** Whether the user is in a control. Its scrollbars, its blank parts and its popups count, even those in a portal. */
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
