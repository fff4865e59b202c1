'use client';

import { type RefObject, useEffect, useState } from 'react';
import { useCommand } from '../state/use-latest.js';

function formOf(element: HTMLElement): unknown {
  return 'form' in element ? element.form : (element.querySelector('input')?.form ?? element.closest('form'));
}

/** Calls `onReset` when the form of `control` is reset, with `defaultValue` or else the value that it first had. */
export function useFormReset<Value>(
  control: RefObject<HTMLElement | null>,
  value: Value,
  defaultValue: Value | undefined,
  onReset: (value: Value) => void,
): void {
  const [first] = useState(value);
  const reset = useCommand(() => onReset(defaultValue === undefined ? first : defaultValue));
  useEffect(() => {
    // At the root, so that the app's own handler has had the chance to cancel the reset.
    const root = control.current?.getRootNode();
    function listener({ target, defaultPrevented }: Event): void {
      if (!defaultPrevented && control.current && target === formOf(control.current)) reset();
    }
    root?.addEventListener('reset', listener);
    return () => root?.removeEventListener('reset', listener);
  }, [control, reset]);
}
