import { type NumberReading, readAnyNumber } from '../../base/converters/read-any-number.js';
import { CHUNK_SIZE, inChunks, type Work } from '../../base/scheduling/work.js';

/** Matches a number as servers and programs write it, whatever the locale. */
export const PLAIN_DECIMAL = /^-?\d+(?:\.\d+)?$/;

/** Whether a text has a digit. In a numeric column, a text without one, such as `n/a`, marks a missing number. */
export const hasDigit = (text: string): boolean => /\p{Nd}/u.test(text);

/** A decimal such as 1.250, which is a thousand times larger in a locale that groups thousands with points. */
const THREE_DECIMALS = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** Matches words or a code, such as `see note 4` or `A12`. Only the start is tested, so a column of names is fast. */
const WORDS = /^\p{L}{4}|^\p{L}{1,2}-?\d/u;

export const groupsByPoints = (locale: string): boolean => readAnyNumber('1.000', locale)?.value === 1000;

/** Whether `text` means one number as a plain decimal and another in the locale, as 1.250 does in German. */
export function isAmbiguousNumber(text: string, locale: string): boolean {
  return THREE_DECIMALS.test(text) && groupsByPoints(locale);
}

/**
 * How the texts of a column write numbers: `plain` as servers do, or `local` as the locale does. The notation is
 * `ambiguous` if both fit and give different numbers, as with 1.250 beside 950 in German.
 */
export type NumberNotation = 'plain' | 'local' | 'ambiguous';

/** Detects the notation of the texts in `values`, ignoring words. A text such as `1.2.3` or `12a` gives `undefined`. */
export function* notationOf(values: readonly unknown[], locale: string): Work<NumberNotation | undefined> {
  let plain = true;
  let hasWhole = false;
  let hasThreeDecimals = false;
  let hasOtherDecimals = false;
  let failed = false;

  function inspect(text: string): void {
    if (!PLAIN_DECIMAL.test(text)) {
      if (WORDS.test(text) || !hasDigit(text)) return;
      if (readAnyNumber(text, locale)) plain = false;
      else failed = !/^\p{L}/u.test(text);
    } else if (!text.includes('.')) hasWhole = true;
    else if (THREE_DECIMALS.test(text)) hasThreeDecimals = true;
    else hasOtherDecimals = true;
  }
  for (let index = 0; index < values.length && !failed; index++) {
    if (index % CHUNK_SIZE === CHUNK_SIZE - 1) yield;
    const value = values[index];
    if (typeof value === 'string') inspect(value);
  }

  if (failed || (plain && !hasWhole && !hasThreeDecimals && !hasOtherDecimals)) return undefined;
  if (!plain) return hasOtherDecimals && !readAnyNumber('0.5', locale) ? undefined : 'local';
  // If every text has three decimals, both readings give the same order and the same digits in a sum.
  const mayBeGroups = hasThreeDecimals && hasWhole && !hasOtherDecimals;
  return mayBeGroups && groupsByPoints(locale) ? 'ambiguous' : 'plain';
}

/**
 * Parses each text in `values`, and gives NaN for every other value. Ambiguous texts are read in the locale's notation.
 * `onReading` is called for each text that is parsed in the locale's notation.
 */
export function* parseNumberTexts(
  values: readonly unknown[],
  notation: NumberNotation,
  locale: string,
  onReading?: (reading: NumberReading) => void,
): Work<Float64Array> {
  const numbers = new Float64Array(values.length).fill(NaN);
  yield* inChunks(values.length, CHUNK_SIZE, (from, to) => {
    for (let index = from; index < to; index++) {
      const text = values[index];
      if (typeof text !== 'string') continue;
      if (notation === 'plain') {
        if (PLAIN_DECIMAL.test(text)) numbers[index] = Number(text);
        continue;
      }
      const reading = readAnyNumber(text, locale);
      if (!reading) continue;
      numbers[index] = reading.value;
      onReading?.(reading);
    }
  });
  return numbers;
}
