import { focusedElement, takesText } from './focusable.js';

/**
 * Focuses an element, with a ring if the user is working by keyboard. Left to itself, Safari draws none for focus that a
 * script moves after a click, however many keys have been pressed since.
 */
export function moveFocus(element: HTMLElement | null | undefined, options?: FocusOptions): void {
  if (!element) return;
  const previous = focusedElement(element);
  // Focus often moves in an effect, which has no event at hand but the window's.
  const isKey = element.ownerDocument.defaultView?.event?.type === 'keydown';
  // A text field has a ring after a click too.
  const hadRing = previous?.matches(':focus-visible') && !takesText(previous) && previous.localName !== 'input';
  element.focus(isKey || hadRing ? { ...options, focusVisible: true } : options);
}
