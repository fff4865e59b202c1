'use client';

import { type RefCallback, useState } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';

function watchOverflow(element: HTMLElement): () => void {
  const sizes = new ResizeObserver(() => {
    if (element.scrollHeight > element.clientHeight) element.tabIndex = 0;
    else element.removeAttribute('tabindex');
  });
  sizes.observe(element);
  return () => sizes.disconnect();
}

/** Makes an element a tab stop while it overflows, so that the keyboard can scroll it. */
export function useOverflowTabStop(): RefCallback<HTMLElement> {
  const [element, setElement] = useState<HTMLElement | null>(null);
  useLayoutEffect(() => (element ? watchOverflow(element) : undefined), [element]);
  return setElement;
}
