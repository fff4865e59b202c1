import { foldText } from '../converters/plain-text.js';
import { CHUNK_SIZE, type Work } from '../scheduling/work.js';

/**
 * The index of the next label that starts with `typed`, or -1. It compares with `foldText` and wraps around. One
 * letter, pressed once or repeatedly, moves on from `current`. Longer text stays at `current` while that label matches.
 */
export function* findTypeAheadMatch(
  typed: string,
  current: number,
  count: number,
  labelAt: (index: number) => string,
  locale: string,
): Work<number> {
  const letters = [...typed];
  const isOneLetter = letters.every((letter) => letter === letters[0]);
  const prefix = (isOneLetter ? letters[0]! : typed).normalize();
  const { compare } = new Intl.Collator(locale, { usage: 'search', sensitivity: 'base' });

  function* search(text: string, from: number): Work<number> {
    // A trailing space distinguishes "New York" from "Newark", but `foldText` trims it.
    const wanted = foldText(text) + (/\s$/.test(text) ? ' ' : '');
    // If the locale treats an accented letter as distinct, as Swedish does å, a label with that letter is preferred.
    const hasOwnLetter = compare(text, wanted) !== 0;
    let fallback = -1;
    for (let step = 0; step < count && wanted !== ''; step++) {
      const index = (from + step) % count;
      const label = labelAt(index);
      if (foldText(label).startsWith(wanted)) {
        if (!hasOwnLetter || compare(label.normalize().slice(0, text.length), text) === 0) return index;
        if (fallback === -1) fallback = index;
      }
      if (step % CHUNK_SIZE === CHUNK_SIZE - 1) yield;
    }
    return fallback;
  }

  // Repeated digits are tried as a number first: "11" looks for eleven before it cycles through labels starting with 1.
  const literal = isOneLetter && /^\d\d/.test(typed) ? yield* search(typed, Math.max(current, 0)) : -1;
  return literal === -1 ? yield* search(prefix, isOneLetter ? current + 1 : Math.max(current, 0)) : literal;
}
