'use client';

import { parseShortcut, shortcutKeys } from '@rolltop/core/internal/base';
import { useMessages } from '../messages/use-messages.js';
import { useIsApple } from './platform.js';

const ARROWS: Record<string, string | undefined> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };
const APPLE_SIGNS: Record<string, string | undefined> = {
  Control: '⌃',
  Alt: '⌥',
  Shift: '⇧',
  Meta: '⌘',
  Enter: '↩',
  Backspace: '⌫',
  Delete: '⌦',
};

const keyMessages = {
  en: {
    'key.Control': 'Ctrl',
    'key.Shift': 'Shift',
    'key.Enter': 'Enter',
    'key.Escape': 'Esc',
    'key.Space': 'Space',
    'key.Backspace': 'Backspace',
    'key.Delete': 'Del',
    'key.Insert': 'Ins',
    'key.Home': 'Home',
    'key.End': 'End',
    'key.PageUp': 'PgUp',
    'key.PageDown': 'PgDn',
  },
  es: {
    'key.Control': 'Ctrl',
    'key.Shift': 'Mayús',
    'key.Enter': 'Intro',
    'key.Escape': 'Esc',
    'key.Space': 'Espacio',
    'key.Backspace': 'Retroceso',
    'key.Delete': 'Supr',
    'key.Insert': 'Ins',
    'key.Home': 'Inicio',
    'key.End': 'Fin',
    'key.PageUp': 'RePág',
    'key.PageDown': 'AvPág',
  },
};

const MESSAGE_KEYS: Record<string, keyof typeof keyMessages.en | undefined> = {
  Control: 'key.Control',
  Shift: 'key.Shift',
  Enter: 'key.Enter',
  Escape: 'key.Escape',
  Space: 'key.Space',
  Backspace: 'key.Backspace',
  Delete: 'key.Delete',
  Insert: 'key.Insert',
  Home: 'key.Home',
  End: 'key.End',
  PageUp: 'key.PageUp',
  PageDown: 'key.PageDown',
};

/** Returns a function that formats a shortcut for the user's platform: `Ctrl+Shift+S`, or `⇧⌘S` on a Mac. */
export function useShortcutText(): (shortcut: string) => string {
  const apple = useIsApple();
  const translate = useMessages(keyMessages);
  function keyLabel(key: string): string {
    const symbol = (apple && APPLE_SIGNS[key]) || ARROWS[key];
    if (symbol) return symbol;
    const messageKey = MESSAGE_KEYS[key];
    return messageKey ? translate(messageKey) : key;
  }
  return (shortcut) =>
    shortcutKeys(parseShortcut(shortcut, apple))
      .map(keyLabel)
      .join(apple ? '' : '+');
}
