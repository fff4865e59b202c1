'use client';

import { type KeyboardEvent, useRef } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { typedCharacter } from './keys.js';

/** A pause this long starts a new search. */
const PAUSE_MS = 700;
/** Keys that are pressed as part of typing a character, and so do not reset the text. */
const CHARACTER_PREFIX_KEYS = ['Shift', 'CapsLock', 'Dead', 'Alt', 'AltGraph'];

/**
 * Collects typed characters for type-ahead, starting with `initialText`. The returned function gives the text so far,
 * or `undefined` if the key types no text.
 */
export function useTypedText(initialText?: string): (event: KeyboardEvent) => string | undefined {
  const typed = useRef({ text: '', time: 0 });
  useLayoutEffect(() => {
    if (initialText) typed.current = { text: initialText, time: performance.now() };
  }, [initialText]);

  return (event) => {
    if (CHARACTER_PREFIX_KEYS.includes(event.key)) return undefined;
    const textSoFar = event.timeStamp - typed.current.time < PAUSE_MS ? typed.current.text : '';
    const character = typedCharacter(event);
    // A space continues a search that has begun. Otherwise Space is left free to select an item.
    const text = character === undefined ? '' : (textSoFar + character).trimStart();
    typed.current = { text, time: event.timeStamp };
    return text || undefined;
  };
}
