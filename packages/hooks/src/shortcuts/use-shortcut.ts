'use client';

import { matchesShortcut, parseShortcut, shortcutKeys } from '@rolltop/core/internal';
import { type RefCallback, useEffect, useState } from 'react';
import { requestCommit } from '../editing/commit-request.js';
import { encloses, isShown, originOf, takesText } from '../focus/focusable.js';
import { useCommand } from '../state/use-latest.js';
import { isApple, useApple } from './platform.js';

/** Whether the event is a press of `shortcut` that nothing else has a claim on. */
export function isShortcutPress(event: KeyboardEvent, shortcut: string): boolean {
  // Autofill sends keydown events that have no key.
  if (!event.key || event.defaultPrevented || event.isComposing || event.getModifierState('AltGraph')) return false;
  const origin = originOf(event);
  const typing = origin !== undefined && takesText(origin);
  return matchesShortcut(parseShortcut(shortcut, isApple()), event, typing);
}

export function ariaShortcut(shortcut: string, apple: boolean): string {
  return shortcutKeys(parseShortcut(shortcut, apple)).join('+');
}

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
  const find = useCommand(wants);
  const onKeyDown = useCommand((event: KeyboardEvent) => {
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

export interface ShortcutResult {
  ref: RefCallback<HTMLElement> | undefined;
  'aria-keyshortcuts': string | undefined;
}

/**
 * Calls `onPress` when `shortcut`, such as `'Mod+S'`, is pressed anywhere on the page. Spread the result on the control
 * that it belongs to: the shortcut rests while that is hidden or behind a modal dialog.
 */
export function useShortcut(shortcut: string | undefined, onPress: (owner: HTMLElement) => void): ShortcutResult {
  const [owner, setOwner] = useState<HTMLElement | null>(null);
  const apple = useApple();
  usePageKeys(owner, (event) =>
    owner && shortcut && isShortcutPress(event, shortcut) ? () => onPress(owner) : undefined,
  );
  return { ref: shortcut ? setOwner : undefined, 'aria-keyshortcuts': shortcut && ariaShortcut(shortcut, apple) };
}
