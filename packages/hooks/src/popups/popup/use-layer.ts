'use client';

import { type FocusEvent, type KeyboardEvent, type RefCallback, useInsertionEffect, useRef, useState } from 'react';
import { type FocusPlace, placeIn } from '../../base/focus/focus-place.js';
import { encloses, focusedElement } from '../../base/focus/focusable.js';
import { ignoreHeldKey, watchHeldKeys } from '../../base/focus/held-key.js';
import { moveFocus } from '../../base/focus/move-focus.js';
import { useClickFocus } from '../../base/focus/use-click-focus.js';
import { isComposing } from '../../base/keyboard/keys.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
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
  const cameFrom = useRef<FocusPlace | null>(null);
  // It has also taken the selection from rich text by then, and only an insertion effect runs earlier.
  const inRichText = useRef<FocusPlace>(undefined);
  useInsertionEffect(() => {
    const focused = initialFocus && !layer ? focusedElement(trigger ?? document.documentElement) : null;
    inRichText.current = focused?.hasAttribute('contenteditable') ? placeIn(focused) : undefined;
  });
  useClickFocus(trigger);

  const open = useStableCallback((element: HTMLElement) => {
    const autoFocused = encloses(element, focusedElement(element));
    const returnFocus = rememberFocus(element, (autoFocused && cameFrom.current) || (trigger && { element: trigger }));
    const forget = showOnTop(element);
    if (!autoFocused) moveFocus(initialFocus?.(element), { preventScroll: true });
    return () => {
      cameFrom.current = null;
      forget();
      returnFocus();
    };
  });
  useLayoutEffect(() => (layer ? open(layer) : undefined), [layer, open]);

  // The key that opens it must not confirm it, nor the key that closes it open it again.
  useLayoutEffect(() => {
    if (!layer || layer.role === 'tooltip') return;
    const stop = watchHeldKeys(layer);
    ignoreHeldKey(layer);
    return () => {
      ignoreHeldKey(layer);
      stop();
    };
  }, [layer]);

  const dismiss = useStableCallback((reason: DismissReason) => onDismiss?.(reason));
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
        if (!relatedTarget || encloses(currentTarget, relatedTarget)) return;
        // Whatever had focus can take it again.
        const element = relatedTarget as HTMLElement;
        cameFrom.current ??= inRichText.current?.element === element ? inRichText.current : { element };
      },
    },
  ];
}
