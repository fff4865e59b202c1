import { CHUNK, type Work } from '../scheduling/work.js';

/**
 * The next label that starts with `typed`, ignoring case and accents and wrapping around, or -1. One letter, pressed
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
    for (let step = 0; step < count; step++) {
      const index = (from + step) % count;
      if (compare(labelAt(index).normalize().slice(0, text.length), text) === 0) return index;
      if (step % CHUNK === CHUNK - 1) yield;
    }
    return -1;
  }

  // Digits are numbers first: "11" looks for eleven before it steps through what starts with a one.
  const literal = steps && /^\d\d/.test(typed) ? yield* search(typed, Math.max(current, 0)) : -1;
  return literal === -1 ? yield* search(prefix, steps ? current + 1 : Math.max(current, 0)) : literal;
}
