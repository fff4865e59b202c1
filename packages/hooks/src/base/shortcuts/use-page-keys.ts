'use client';

import { useEffect } from 'react';
import { requestCommit } from '../focus/commit-request.js';
import { encloses, isShown } from '../focus/focusable.js';
import { useStableCallback } from '../state/use-stable-callback.js';

/** Whether a user could get to `owner`: it shows, and no modal dialog covers it. */
export function isReachable(owner: Element, event: Event): boolean {
  const modal =
    // The path also holds documents and windows, which have no `matches`.
    (event.composedPath() as Element[]).find((node) => node.matches?.('dialog:modal')) ??
    [...owner.ownerDocument.querySelectorAll('dialog:modal')].at(-1);
  return isShown(owner) && (!modal || encloses(modal, owner));
}

/** Hears the keys pressed anywhere in the document of `owner`, while a user could get to it. */
export function usePageKeys(owner: Element | null, wants: (event: KeyboardEvent) => (() => void) | undefined): void {
  const find = useStableCallback(wants);
  const onKeyDown = useStableCallback((event: KeyboardEvent) => {
    if (!find(event) || !owner || !isReachable(owner, event)) return;
    requestCommit(owner);
    // Found again, since an edit that was saved just now has rendered new handlers.
    const run = find(event);
    event.preventDefault();
    run?.();
  });
  useEffect(() => {
    const page = owner?.ownerDocument;
    page?.addEventListener('keydown', onKeyDown);
    return () => page?.removeEventListener('keydown', onKeyDown);
  }, [owner, onKeyDown]);
}
