'use client';

import { type KeyboardEvent, useRef } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { typedCharacter } from './keys.js';

/** A pause this long starts a new search. */
const PAUSE_MS = 700;
/** These are pressed on the way to a character, so they do not end the text. */
const LEAD_INS = ['Shift', 'CapsLock', 'Dead', 'Alt', 'AltGraph'];

/** Gathers keys for type-ahead, after those in `seed`. Gives the text so far, or `undefined` if the key is not typing. */
export function useTypedText(seed?: string): (event: KeyboardEvent) => string | undefined {
  const typed = useRef({ text: '', time: 0 });
  useLayoutEffect(() => {
    if (seed) typed.current = { text: seed, time: performance.now() };
  }, [seed]);

  return (event) => {
    if (LEAD_INS.includes(event.key)) return undefined;
    const begun = event.timeStamp - typed.current.time < PAUSE_MS ? typed.current.text : '';
    const character = typedCharacter(event);
    // A space is part of a text that has begun, and otherwise a key that chooses.
    const text = character === undefined ? '' : (begun + character).trimStart();
    typed.current = { text, time: event.timeStamp };
    return text || undefined;
  };
}
