'use client';

import { useLayoutEffect } from '../../base/state/use-layout-effect.js';

/** Scrolls the active option into view as it changes, and when placing the popup cuts its height. */
export function useActiveInView(popup: HTMLElement | null, activeIndex: number): void {
  useLayoutEffect(() => {
    const window = popup?.ownerDocument.defaultView;
    if (!popup || !window) return undefined;
    // An observer also reports once as it starts, before the next paint.
    const observer = new window.ResizeObserver(() => {
      popup.querySelector('[role=option][data-active]')?.scrollIntoView({ block: 'nearest' });
    });
    observer.observe(popup);
    return () => observer.disconnect();
  }, [popup, activeIndex]);
}
