'use client';

import { type KeyboardEvent, useRef } from 'react';
import { typedCharacter } from '../keyboard/keys.js';
import { useSettings } from '../theme/settings.js';

/** A pause this long, in milliseconds, starts a new search. */
const PAUSE = 700;

/** Type-ahead, ignoring case and accents. Gives the item that a key leads to, or nothing if the key is not for it. */
export function useItemSearch(): (event: KeyboardEvent, items: readonly HTMLElement[]) => HTMLElement | undefined {
  const { locale } = useSettings();
  const typed = useRef({ text: '', at: 0 });

  return (event, items) => {
    const character = typedCharacter(event);
    const before = event.timeStamp - typed.current.at < PAUSE ? typed.current.text : '';
    if (character === undefined || (character === ' ' && !before)) return undefined;
    const text = before + character;
    typed.current = { text, at: event.timeStamp };

    // One letter, however often it is pressed, steps through the items that start with it.
    const stepping = [...text].every((each) => each === character);
    const prefix = stepping ? character : text;
    const start = Math.max(items.findIndex((item) => item === event.target) + (stepping ? 1 : 0), 0);
    const collator = new Intl.Collator(locale, { sensitivity: 'base', usage: 'search' });
    return [...items.slice(start), ...items.slice(0, start)].find(
      (item) => collator.compare(item.textContent.trimStart().slice(0, prefix.length), prefix) === 0,
    );
  };
}
