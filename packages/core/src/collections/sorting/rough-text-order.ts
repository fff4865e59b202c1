import { CHUNK_SIZE, inChunks, type Work } from '../../base/scheduling/work.js';
import { sortByNumbers } from './radix-sort.js';

/** How many doubles a text's opening characters are packed into. Each holds about eight. */
const WORDS = 3;
const MAX_CHARACTERS = 48;
const ZERO = 48;

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/** A rank from 1 for each character in use, equal where only case or accents differ. */
function* rankCharacters(
  rows: Uint32Array,
  texts: readonly unknown[],
  locale: string,
): Work<{ ranks: Uint16Array; base: number }> {
  const ranks = new Uint16Array(0x10000).fill(1, ZERO, ZERO + 10);
  const used = [...'0123456789'];
  yield* inChunks(rows.length, CHUNK_SIZE, (from, to) => {
    for (let at = from; at < to; at++) {
      const text = texts[rows[at]!];
      if (typeof text !== 'string') continue;
      for (let place = Math.min(text.length, MAX_CHARACTERS) - 1; place >= 0; place--) {
        const code = text.charCodeAt(place);
        if (ranks[code] === 0) used.push(text[place]!);
        ranks[code] = 1;
      }
    }
  });
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  let rank = 0;
  used.sort(compare).forEach((character, at) => {
    if (at === 0 || compare(used[at - 1]!, character) !== 0) rank++;
    ranks[character.charCodeAt(0)] = rank;
  });
  return { ranks, base: rank + 1 };
}

/** Fills `symbols` with the ranks of a text. A run of digits is led by its length, so that longer numbers sort later. */
function encodeText(text: string, ranks: Uint16Array, base: number, symbols: Uint16Array): void {
  let count = 0;
  for (let place = 0; place < text.length && count < symbols.length; place++) {
    const code = text.charCodeAt(place);
    if (isDigit(code) && !isDigit(text.charCodeAt(place - 1))) {
      while (text.charCodeAt(place) === ZERO && isDigit(text.charCodeAt(place + 1))) place++;
      let end = place;
      while (isDigit(text.charCodeAt(end))) end++;
      symbols[count++] = ranks[ZERO]!;
      symbols[count++] = Math.min(end - place, base - 1);
    }
    symbols[count++] = ranks[text.charCodeAt(place)]!;
  }
  symbols.fill(0, count);
}

/**
 * Puts `rows` roughly in the locale's order of `texts[row]`, without comparing texts. This only saves time: an exact
 * sort must follow, and then needs one or two slow collator calls per row instead of twenty.
 */
export function* sortRoughly(rows: Uint32Array, texts: readonly unknown[], locale: string): Work<void> {
  const { ranks, base } = yield* rankCharacters(rows, texts, locale);
  const perWord = Math.floor(53 / Math.log2(base));
  const symbols = new Uint16Array(perWord * WORDS);
  const words = Array.from({ length: WORDS }, () => new Float64Array(texts.length));
  yield* inChunks(rows.length, CHUNK_SIZE, (from, to) => {
    for (let at = from; at < to; at++) {
      const row = rows[at]!;
      const text = texts[row];
      encodeText(typeof text === 'string' ? text : '', ranks, base, symbols);
      for (let word = 0, next = 0; word < WORDS; word++) {
        let packed = 0;
        for (let count = 0; count < perWord; count++) packed = packed * base + symbols[next++]!;
        words[word]![row] = packed;
      }
    }
  });
  for (const word of words.reverse()) yield* sortByNumbers(rows, word);
}
