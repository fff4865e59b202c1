'use client';

import { type FocusEvent, type KeyboardEvent, type RefCallback, useRef, useState } from 'react';
import { encloses, focusedElement } from '../focus/focusable.js';
import { isComposing } from '../keyboard/keys.js';
import { useCommand } from '../state/use-latest.js';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { type DismissReason, watchDismissal } from './dismissal.js';
import { rememberFocus } from './return-focus.js';
import { showOnTop } from './top-layer.js';

interface LayerOptions {
  trigger: HTMLElement | null;
  onDismiss?: (reason: DismissReason) => void;
  initialFocus?: (layer: HTMLElement) => HTMLElement | null | undefined;
}

export interface LayerProps {
  ref: RefCallback<HTMLElement>;
  onKeyDown: (event: KeyboardEvent<HTMLElement>) => void;
  onFocusCapture: (event: FocusEvent<HTMLElement>) => void;
}

/** What every popup and dialog shares: the top layer, dismissal and focus, for as long as its element is mounted. */
export function useLayer({ trigger, onDismiss, initialFocus }: LayerOptions): [HTMLElement | null, LayerProps] {
  const [layer, setLayer] = useState<HTMLElement | null>(null);
  // A child with `autoFocus` takes focus before any effect here can see where it came from.
  const cameFrom = useRef<HTMLElement | null>(null);

  const open = useCommand((element: HTMLElement) => {
    const autoFocused = encloses(element, focusedElement(element));
    const returnFocus = rememberFocus(element, (autoFocused && cameFrom.current) || trigger);
    const forget = showOnTop(element);
    if (!autoFocused) initialFocus?.(element)?.focus({ preventScroll: true });
    return () => {
      cameFrom.current = null;
      forget();
      returnFocus();
    };
  });
  useLayoutEffect(() => (layer ? open(layer) : undefined), [layer, open]);

  const dismiss = useCommand((reason: DismissReason) => onDismiss?.(reason));
  const dismissible = onDismiss !== undefined;
  useLayoutEffect(
    () => (layer && dismissible ? watchDismissal(layer, trigger, dismiss) : undefined),
    [layer, trigger, dismissible, dismiss],
  );

  return [
    layer,
    {
      ref: setLayer,
      onKeyDown(event) {
        if (event.key !== 'Escape' || !dismissible || event.defaultPrevented || isComposing(event)) return;
        event.preventDefault();
        event.stopPropagation();
        dismiss('escape');
      },
      onFocusCapture({ currentTarget, relatedTarget }) {
        // Whatever had focus can take it again.
        if (!encloses(currentTarget, relatedTarget)) cameFrom.current ??= relatedTarget as HTMLElement | null;
      },
    },
  ];
}
