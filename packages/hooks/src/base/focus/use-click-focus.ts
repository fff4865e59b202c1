'use client';

import { useLayoutEffect } from '../state/use-layout-effect.js';

/**
 * Makes a click focus `control`. Safari skips a button or link that has no `tabindex`, and focuses an ancestor such as
 * a tab panel instead. The attribute is set directly on the element, since a prop could override the app's own.
 */
export function useClickFocus(control: HTMLElement | null): void {
  useLayoutEffect(() => {
    if (control?.matches(':is(button, a[href], input):not([tabindex])')) control.setAttribute('tabindex', '0');
  }, [control]);
}
