import { flushSync } from 'react-dom';
import { focusedElement } from './focusable.js';

export const COMMIT_REQUEST = 'rolltop-commit';

/**
 * Ends the edit of the cell that has focus, if there is one, and renders the result. A command that leaves focus where
 * it is calls this first, so that it sees what was typed.
 */
export function requestCommit(near: Element): void {
  const request = new Event(COMMIT_REQUEST, { bubbles: true, composed: true });
  flushSync(() => focusedElement(near)?.dispatchEvent(request));
}
