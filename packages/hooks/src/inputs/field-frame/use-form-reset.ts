'use client';

import { type RefObject, useEffect, useState } from 'react';
import { useStableCallback } from '../../base/state/use-stable-callback.js';

const listenersByRoot = new WeakMap<Node, Set<(event: Event) => void>>();

/**
 * All inputs under a root share one DOM listener, since the browser compares each new listener with every existing one.
 */
function listenAt(root: Node, listener: (event: Event) => void): () => void {
  const listeners = listenersByRoot.get(root) ?? new Set();
  if (!listenersByRoot.has(root)) {
    listenersByRoot.set(root, listeners);
    const notifyAll = (event: Event): void => [...listeners].forEach((each) => each(event));
    root.addEventListener('reset', notifyAll);
    root.addEventListener(DISCARD_EVENT, notifyAll);
  }
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
  };
}

function formOf(element: HTMLElement): unknown {
  return 'form' in element ? element.form : (element.querySelector('input')?.form ?? element.closest('form'));
}

/**
 * Calls `onReset` when the form of `control` is reset, with `defaultValue` or else the first value. When a view model
 * is reset, `onReset` gets the current value instead, so that the input can discard text that never became a value.
 */
export function useFormReset<Value>(
  control: RefObject<HTMLElement | null>,
  value: Value,
  defaultValue: Value | undefined,
  onReset: (value: Value, cause: 'reset' | 'discard') => void,
): void {
  const [first] = useState(value);
  const onEvent = useStableCallback(({ type, target, defaultPrevented }: Event) => {
    if (defaultPrevented || !control.current) return;
    if (type === DISCARD_EVENT && target === control.current) onReset(value, 'discard');
    if (type === 'reset' && target === formOf(control.current)) {
      onReset(defaultValue === undefined ? first : defaultValue, 'reset');
    }
  });
  useEffect(() => {
    // At the root, so that the app's own handler has had the chance to cancel the reset.
    const root = control.current?.getRootNode();
    return root && listenAt(root, onEvent);
  }, [control, onEvent]);
}

/** Bubbles from an input whose view model was reset, so that the input discards text that never became a value. */
export const DISCARD_EVENT = 'rolltop-discard';
