import { focusedElement, isTextInput } from './focusable.js';

/**
 * Focuses an element, with a focus ring if the user is using the keyboard. By default, Safari draws no ring when a
 * script moves focus after a click, however many keys have been pressed since.
 */
export function moveFocus(element: HTMLElement | null | undefined, options?: FocusOptions): void {
  if (!element) return;
  const previous = focusedElement(element);
  // Focus often moves in an effect, where `window.event` is the only way to see the current event.
  const isKey = element.ownerDocument.defaultView?.event?.type === 'keydown';
  // A text field has a ring after a click too.
  const hadRing = previous?.matches(':focus-visible') && !isTextInput(previous) && previous.localName !== 'input';
  element.focus(isKey || hadRing ? { ...options, focusVisible: true } : options);
}
