import { readAnyNumber } from '../../base/converters/read-any-number.js';
import type { Items } from '../../base/items/items.js';
import { isAmbiguousNumber, PLAIN_DECIMAL } from '../sorting/number-texts.js';

/**
 * Returns a function that reads a column's values as numbers, with NaN for text that is not a number. Ambiguous text,
 * such as 1.250 in German, is read in the notation of the column's other texts, or else as its cell shows it.
 */
export function columnNumbers<Item>(
  items: Items<Item>,
  { read, write }: { read(item: Item): unknown; write(value: unknown): string },
  locale: string,
): (value: unknown) => number {
  let notation: 'plain' | 'local' | 'unknown' | undefined;
  function detectNotation(): typeof notation {
    for (let index = 0; index < items.length; index++) {
      const text = read(items.at(index)!);
      if (typeof text !== 'string' || isAmbiguousNumber(text, locale)) continue;
      if (PLAIN_DECIMAL.test(text) && text.includes('.')) return 'plain';
      if (!PLAIN_DECIMAL.test(text) && readAnyNumber(text, locale)) return 'local';
    }
    return 'unknown';
  }

  return (value) => {
    if (typeof value !== 'string') return Number(value);
    const isAmbiguous = isAmbiguousNumber(value, locale);
    if (isAmbiguous) notation ??= detectNotation();
    const isPlain = isAmbiguous ? notation === 'plain' : PLAIN_DECIMAL.test(value);
    if (isPlain) return Number(value);
    const readsAsDisplayed = notation === 'unknown' && PLAIN_DECIMAL.test(value);
    return readAnyNumber(readsAsDisplayed ? write(value) : value, locale)?.value ?? NaN;
  };
}
