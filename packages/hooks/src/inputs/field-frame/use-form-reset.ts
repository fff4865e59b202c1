'use client';

import { type RefObject, useEffect, useState } from 'react';
import { useStableCallback } from '../../base/state/use-stable-callback.js';

const listenersByRoot = new WeakMap<Node, Set<(event: Event) => void>>();

/** The inputs of a page share one listener, since the browser compares each new one with all that it has. */
function listenAt(root: Node, listener: (event: Event) => void): () => void {
  const listeners = listenersByRoot.get(root) ?? new Set();
  if (!listenersByRoot.has(root)) {
    listenersByRoot.set(root, listeners);
    const tellAll = (event: Event): void => [...listeners].forEach((each) => each(event));
    root.addEventListener('reset', tellAll);
    root.addEventListener(DISCARD_EVENT, tellAll);
  }
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function formOf(element: HTMLElement): unknown {
  return 'form' in element ? element.form : (element.querySelector('input')?.form ?? element.closest('form'));
}

/**
 * Calls `onReset` when the form of `control` is reset, with `defaultValue` or else the value that it first had. When a
 * view model starts over, it is called with the present value, to drop text that never became one.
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

/** Bubbles from an input whose form has started over, so that it drops the text that never became a value. */
export const DISCARD_EVENT = 'rolltop-discard';
