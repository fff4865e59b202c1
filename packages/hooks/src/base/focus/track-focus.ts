import type { FocusEvent, PointerEvent } from 'react';
import { focusedElement, eventTargetOf } from './focusable.js';

interface FocusTracker {
  /** React's events follow the component tree, so these handlers also receive events from portals. */
  handlers: {
    onFocusCapture: (event: FocusEvent) => void;
    onBlurCapture: (event: FocusEvent) => void;
    onPointerDownCapture: (event: PointerEvent) => void;
  };
  /**
   * Detects a press or focus elsewhere after focus was lost without a usable blur. Returns a function that stops
   * watching.
   */
  watchPage: () => () => void;
}

export function trackFocus(onChange: (within: boolean) => void): FocusTracker {
  /** The element inside that has focus, or had it last. */
  let lastFocused: Element | undefined;
  let lastInside: Event | undefined;
  let pressing = false;

  function leave(): void {
    if (!lastFocused) return;
    lastFocused = undefined;
    onChange(false);
  }

  /** Waits until the event reaches `target`. By then, the capture handlers have recorded the event if it was inside. */
  function leaveUnlessInside(target: EventTarget | undefined, type: string): void {
    const listener = (event: Event): void => {
      if (event !== lastInside) leave();
    };
    target?.addEventListener(type, listener, { once: true });
  }

  const hasFocus = (): boolean => lastFocused !== undefined && focusedElement(lastFocused) === lastFocused;

  return {
    handlers: {
      onFocusCapture({ nativeEvent, target }) {
        const entered = !lastFocused;
        lastFocused = target;
        lastInside = nativeEvent;
        pressing = false;
        if (entered) onChange(true);
      },
      onBlurCapture({ relatedTarget }) {
        // An element that blurs but keeps focus means that the user has switched to another window.
        if (pressing || hasFocus()) return;
        if (relatedTarget) leaveUnlessInside(relatedTarget, 'focusin');
        else leave();
      },
      onPointerDownCapture({ nativeEvent }) {
        lastInside = nativeEvent;
        pressing = true;
      },
    },
    watchPage() {
      const page = lastFocused?.ownerDocument;
      const listening = new AbortController();
      const options = { capture: true, signal: listening.signal };
      function endPress(): void {
        pressing = false;
      }
      function check(event: Event): void {
        if (!pressing && !hasFocus()) leaveUnlessInside(eventTargetOf(event), event.type);
      }
      for (const type of ['pointerdown', 'pointercancel', 'click', 'keydown']) {
        page?.addEventListener(type, endPress, options);
      }
      for (const type of ['pointerdown', 'focusin']) page?.addEventListener(type, check, options);
      return () => listening.abort();
    },
  };
}
