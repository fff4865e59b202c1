'use client';

import { findTyped, runToEnd } from '@rolltop/core/internal';
import { type KeyboardEvent, useRef } from 'react';
import { typedCharacter } from '../keyboard/keys.js';
import { useSettings } from '../theme/settings.js';

const PAUSE_MS = 700;

/** Gives the index that a key leads to from `current`: -1 for no match, and `undefined` if the key is not typing. */
export function useTypeAhead(
  count: number,
  labelAt: (index: number) => string,
): (event: KeyboardEvent, current: number) => number | undefined {
  const { locale } = useSettings();
  const word = useRef({ text: '', time: 0 });

  return (event, current) => {
    if (['Shift', 'Dead', 'AltGraph'].includes(event.key)) return undefined;
    const begun = event.timeStamp - word.current.time < PAUSE_MS ? word.current.text : '';
    const character = typedCharacter(event);
    // A space is part of a word that has begun, and otherwise a key that chooses.
    const text = character === undefined ? '' : (begun + character).trimStart();
    word.current = { text, time: event.timeStamp };
    return text ? runToEnd(findTyped(text, current, count, labelAt, locale)) : undefined;
  };
}
