import { readAnyNumber } from '../../base/converters/read-any-number.js';
import type { Items } from '../../base/items/items.js';
import { hasTwoReadings, PLAIN_DECIMAL } from '../sorting/number-texts.js';

/**
 * Gives a column's values as numbers, with NaN for a text that is none. A text with two readings is read as the
 * column's other texts prove, and failing that as its cell shows it.
 */
export function columnNumbers<Item>(
  items: Items<Item>,
  { read, write }: { read(item: Item): unknown; write(value: unknown): string },
  locale: string,
): (value: unknown) => number {
  let proven: 'plain' | 'local' | 'nothing' | undefined;
  function prove(): typeof proven {
    for (let index = 0; index < items.length; index++) {
      const text = read(items.at(index)!);
      if (typeof text !== 'string' || hasTwoReadings(text, locale)) continue;
      if (PLAIN_DECIMAL.test(text) && text.includes('.')) return 'plain';
      if (!PLAIN_DECIMAL.test(text) && readAnyNumber(text, locale)) return 'local';
    }
    return 'nothing';
  }

  return (value) => {
    if (typeof value !== 'string') return Number(value);
    const isPlain = hasTwoReadings(value, locale) ? (proven ??= prove()) === 'plain' : PLAIN_DECIMAL.test(value);
    if (isPlain) return Number(value);
    const isByLook = proven === 'nothing' && PLAIN_DECIMAL.test(value);
    return readAnyNumber(isByLook ? write(value) : value, locale)?.value ?? NaN;
  };
}
