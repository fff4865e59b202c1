import { flushSync } from 'react-dom';
import { focusedElement } from './focusable.js';

export const COMMIT_REQUEST = 'rolltop-commit';

/**
 * Commits the edit in the focused cell, if any, and renders the result. A command that does not move focus calls this
 * first, so that it sees what the user typed.
 */
export function requestCommit(near: Element): void {
  const request = new Event(COMMIT_REQUEST, { bubbles: true, composed: true });
  flushSync(() => focusedElement(near)?.dispatchEvent(request));
}
