import type { FocusEvent, PointerEvent } from 'react';
import { focusedElement, originOf } from './focusable.js';

interface FocusTracker {
  /** React's events follow the component tree, so these hear from portals too. */
  handlers: {
    onFocusCapture: (event: FocusEvent) => void;
    onBlurCapture: (event: FocusEvent) => void;
    onPointerDownCapture: (event: PointerEvent) => void;
  };
  /** Notices the user turning elsewhere after focus was dropped with no blur to act on, until the result is called. */
  watchPage: () => () => void;
}

export function trackFocus(onChange: (within: boolean) => void): FocusTracker {
  /** The element inside that has focus, or had it last. */
  let holder: Element | undefined;
  let lastInside: Event | undefined;
  let pressing = false;

  function leave(): void {
    if (!holder) return;
    holder = undefined;
    onChange(false);
  }

  /** By the time an event reaches its target, the handlers have seen it if it was inside. */
  function leaveUnlessInside(target: EventTarget | undefined, type: string): void {
    target?.addEventListener(type, (event) => event !== lastInside && leave(), { once: true });
  }

  const hasFocus = (): boolean => holder !== undefined && focusedElement(holder) === holder;

  return {
    handlers: {
      onFocusCapture({ nativeEvent, target }) {
        const entered = !holder;
        holder = target;
        lastInside = nativeEvent;
        pressing = false;
        if (entered) onChange(true);
      },
      onBlurCapture({ relatedTarget }) {
        // An element that blurs yet keeps focus is in a window that the user has switched from.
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
      const page = holder?.ownerDocument;
      const listening = new AbortController();
      const options = { capture: true, signal: listening.signal };
      const endPress = (): void => void (pressing = false);
      function check(event: Event): void {
        if (!pressing && !hasFocus()) leaveUnlessInside(originOf(event), event.type);
      }
      for (const type of ['pointerdown', 'pointercancel', 'click', 'keydown']) {
        page?.addEventListener(type, endPress, options);
      }
      for (const type of ['pointerdown', 'focusin']) page?.addEventListener(type, check, options);
      return () => listening.abort();
    },
  };
}
