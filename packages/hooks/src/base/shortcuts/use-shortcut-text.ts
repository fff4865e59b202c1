'use client';

import { parseShortcut, shortcutKeys } from '@rolltop/core/internal/base';
import { useMessages } from '../messages/use-messages.js';
import { useApple } from './platform.js';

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

const keyMessages: Record<'en' | 'es', Record<string, string>> = {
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

/** Gives a function that writes a shortcut as the user's keyboard does: `Ctrl+Shift+S`, or `⇧⌘S` on a Mac. */
export function useShortcutText(): (shortcut: string) => string {
  const apple = useApple();
  const message = useMessages(keyMessages);
  const nameOf = (key: string): string =>
    (apple && APPLE_SIGNS[key]) || ARROWS[key] || (`key.${key}` in keyMessages.en ? message(`key.${key}`) : key);
  return (shortcut) =>
    shortcutKeys(parseShortcut(shortcut, apple))
      .map(nameOf)
      .join(apple ? '' : '+');
}
