'use client';

import { useEffect } from 'react';
import { requestCommit } from '../focus/commit-request.js';
import { containsDeep, isShown } from '../focus/focusable.js';
import { useStableCallback } from '../state/use-stable-callback.js';

/** Whether the user can reach `owner`: it is visible, and no modal dialog covers it. */
export function isReachable(owner: Element, event: Event): boolean {
  const modal =
    // The path also holds documents and windows, which have no `matches`.
    (event.composedPath() as Element[]).find((node) => node.matches?.('dialog:modal')) ??
    [...owner.ownerDocument.querySelectorAll('dialog:modal')].at(-1);
  return isShown(owner) && (!modal || containsDeep(modal, owner));
}

/**
 * Handles keys pressed anywhere in the document while `owner` is reachable. `getAction` returns the action for a key,
 * if it has one.
 */
export function usePageKeys(
  owner: Element | null,
  getAction: (event: KeyboardEvent) => (() => void) | undefined,
): void {
  const findAction = useStableCallback(getAction);
  const onKeyDown = useStableCallback((event: KeyboardEvent) => {
    if (!findAction(event) || !owner || !isReachable(owner, event)) return;
    requestCommit(owner);
    // Looked up again, since the edit that was just committed may have rendered new handlers.
    const run = findAction(event);
    event.preventDefault();
    run?.();
  });
  useEffect(() => {
    const page = owner?.ownerDocument;
    page?.addEventListener('keydown', onKeyDown);
    return () => page?.removeEventListener('keydown', onKeyDown);
  }, [owner, onKeyDown]);
}
