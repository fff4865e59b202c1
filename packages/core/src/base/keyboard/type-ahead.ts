import { foldText } from '../converters/plain-text.js';
import { CHUNK, type Work } from '../scheduling/work.js';

/**
 * The next label that starts with `typed`, folded as in a search and wrapping around, or -1. One letter, pressed
 * once or repeatedly, steps on from `current`; longer text stays there while it still matches.
 */
export function* findTyped(
  typed: string,
  current: number,
  count: number,
  labelAt: (index: number) => string,
  locale: string,
): Work<number> {
  const letters = [...typed];
  const steps = letters.every((letter) => letter === letters[0]);
  const prefix = (steps ? letters[0]! : typed).normalize();
  const { compare } = new Intl.Collator(locale, { usage: 'search', sensitivity: 'base' });

  function* search(text: string, from: number): Work<number> {
    // A space at the end tells "New York" from "Newark", and folding would trim it.
    const wanted = foldText(text) + (/\s$/.test(text) ? ' ' : '');
    // Where the alphabet has a letter of its own, as Swedish has å, a label with that letter is preferred.
    const hasOwnLetter = compare(text, wanted) !== 0;
    let fallback = -1;
    for (let step = 0; step < count && wanted !== ''; step++) {
      const index = (from + step) % count;
      const label = labelAt(index);
      if (foldText(label).startsWith(wanted)) {
        if (!hasOwnLetter || compare(label.normalize().slice(0, text.length), text) === 0) return index;
        if (fallback === -1) fallback = index;
      }
      if (step % CHUNK === CHUNK - 1) yield;
    }
    return fallback;
  }

  // Digits are numbers first: "11" looks for eleven before it steps through what starts with a one.
  const literal = steps && /^\d\d/.test(typed) ? yield* search(typed, Math.max(current, 0)) : -1;
  return literal === -1 ? yield* search(prefix, steps ? current + 1 : Math.max(current, 0)) : literal;
}
