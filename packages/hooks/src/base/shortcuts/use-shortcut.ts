'use client';

import { matchesShortcut, parseShortcut, shortcutKeys } from '@rolltop/core/internal/base';
import { type RefCallback, useState } from 'react';
import { eventTargetOf, isTextInput } from '../focus/focusable.js';
import { isApple, useIsApple } from './platform.js';
import { usePageKeys } from './use-page-keys.js';

/** Whether the event is a press of `shortcut` that is not already handled or part of typing. */
export function isShortcutPress(event: KeyboardEvent, shortcut: string): boolean {
  // Autofill sends keydown events that have no key.
  if (!event.key || event.defaultPrevented || event.isComposing || event.getModifierState('AltGraph')) return false;
  const origin = eventTargetOf(event);
  const typing = origin !== undefined && isTextInput(origin);
  return matchesShortcut(parseShortcut(shortcut, isApple()), event, typing);
}

export function ariaShortcut(shortcut: string, apple: boolean): string {
  return shortcutKeys(parseShortcut(shortcut, apple)).join('+');
}

export interface ShortcutResult {
  ref: RefCallback<HTMLElement> | undefined;
  'aria-keyshortcuts': string | undefined;
}

/**
 * Calls `onPress` when `shortcut`, such as `'Mod+S'`, is pressed anywhere on the page. Spread the result on the control
 * that owns the shortcut. The shortcut is off while that control is hidden or behind a modal dialog.
 */
export function useShortcut(shortcut: string | undefined, onPress: (owner: HTMLElement) => void): ShortcutResult {
  const [owner, setOwner] = useState<HTMLElement | null>(null);
  const apple = useIsApple();
  usePageKeys(owner, (event) =>
    owner && shortcut && isShortcutPress(event, shortcut) ? () => onPress(owner) : undefined,
  );
  return { ref: shortcut ? setOwner : undefined, 'aria-keyshortcuts': shortcut && ariaShortcut(shortcut, apple) };
}
