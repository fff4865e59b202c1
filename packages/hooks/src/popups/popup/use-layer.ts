'use client';

import { type FocusEvent, type KeyboardEvent, type RefCallback, useInsertionEffect, useRef, useState } from 'react';
import { containsDeep, focusedElement } from '../../base/focus/focusable.js';
import { ignoreHeldKey, watchHeldKeys } from '../../base/focus/held-key.js';
import { moveFocus } from '../../base/focus/move-focus.js';
import { type SavedFocus, saveFocus } from '../../base/focus/saved-focus.js';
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

interface LayerResult {
  /** The layer's element, while it is mounted. */
  element: HTMLElement | null;
  layerProps: LayerProps;
}

/** What every popup and dialog shares: the top layer, dismissal and focus, for as long as its element is mounted. */
export function useLayer({ trigger, onDismiss, initialFocus }: LayerOptions): LayerResult {
  const [layer, setLayer] = useState<HTMLElement | null>(null);
  // A child with `autoFocus` takes focus before any effect here can see where it came from.
  const previousFocus = useRef<SavedFocus | null>(null);
  // By then the child has also taken the selection from rich text, and only an insertion effect runs earlier.
  const richTextFocus = useRef<SavedFocus>(undefined);
  useInsertionEffect(() => {
    const focused = initialFocus && !layer ? focusedElement(trigger ?? document.documentElement) : null;
    richTextFocus.current = focused?.hasAttribute('contenteditable') ? saveFocus(focused) : undefined;
  });
  useClickFocus(trigger);

  const open = useStableCallback((element: HTMLElement) => {
    const autoFocused = containsDeep(element, focusedElement(element));
    const returnFocus = rememberFocus(
      element,
      (autoFocused && previousFocus.current) || (trigger && { element: trigger }),
    );
    const hide = showOnTop(element);
    if (!autoFocused) moveFocus(initialFocus?.(element), { preventScroll: true });
    return () => {
      previousFocus.current = null;
      hide();
      returnFocus();
    };
  });
  useLayoutEffect(() => (layer ? open(layer) : undefined), [layer, open]);

  // A held key that opens the layer must not also confirm it, and one that closes the layer must not reopen it.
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

  return {
    element: layer,
    layerProps: {
      ref: setLayer,
      onKeyDown(event) {
        if (event.key !== 'Escape' || !dismissible || event.defaultPrevented || isComposing(event)) return;
        event.preventDefault();
        event.stopPropagation();
        dismiss('escape');
      },
      onFocusCapture({ currentTarget, relatedTarget }) {
        if (!relatedTarget || containsDeep(currentTarget, relatedTarget)) return;
        // Whatever had focus can take it again.
        const element = relatedTarget as HTMLElement;
        previousFocus.current ??= richTextFocus.current?.element === element ? richTextFocus.current : { element };
      },
    },
  };
}
