import type { FocusEvent } from 'react';

function afterRelease(page: Document, change: () => void): void {
  if (!page.querySelector(':active')) return change();
  const released = new AbortController();
  function finish(): void {
    released.abort();
    change();
  }
  for (const type of ['mouseup', 'dragend', 'keyup']) {
    page.addEventListener(type, finish, { capture: true, signal: released.signal });
  }
}

/**
 * Runs the `change` that a blur causes once no mouse button is down. A message that appeared in the middle of a click
 * would shift the layout and move the click's target away.
 */
export function afterPress({ currentTarget, relatedTarget }: FocusEvent, change: () => void): void {
  const page = currentTarget.ownerDocument;
  const mayBePress = !relatedTarget || relatedTarget.matches(':hover');
  // Firefox marks what is pressed as active only once it has moved the focus.
  if (mayBePress && !page.querySelector(':active')) setTimeout(afterRelease, 0, page, change);
  else afterRelease(page, change);
}
