import { perLocale } from '@rolltop/validation/internal';
import { type NumberReading, readWithMarks } from '../../../base/converters/read-any-number.js';
import { marksOfFormat, numberMarks } from '../../../base/converters/split-number.js';

/** The character before the decimals of a number. */
export type DecimalMark = '.' | ',';

/**
 * A text that holds a number. Either decimal mark may be meant, because a sheet's locale can change and an imported
 * file need not follow it.
 */
export interface TextAmount {
  /** The number that results from each decimal mark, if the text is valid with that mark. */
  readonly '.': NumberReading | undefined;
  readonly ',': NumberReading | undefined;
  readonly unit: string;
  /** Whether the marks give different numbers, as for `$1,200`. */
  readonly isAmbiguous: boolean;
  /** The only decimal mark that fits the text, or else the mark of the locale that the text was typed in. */
  readonly mark: DecimalMark | undefined;
}

/** The decimal and grouping separators that go with each decimal mark. */
export const MARKS = { '.': /* @__PURE__ */ numberMarks('.', ','), ',': /* @__PURE__ */ numberMarks(',', '.') };

export const markOfLocale = /* @__PURE__ */ perLocale((locale): DecimalMark =>
  marksOfFormat(locale).decimal === ',' ? ',' : '.',
);

/** Reads a text with both decimal marks. `enteredIn` is the locale that the text was typed in, if known. */
export function readTextAmount(text: string, enteredIn?: string): TextAmount | undefined {
  if (!/\p{Nd}/u.test(text)) return undefined;
  const withPoint = readWithMarks(text, MARKS['.']);
  const withComma = /[.,．，。]/.test(text) ? readWithMarks(text, MARKS[',']) : withPoint;
  const reading = withPoint ?? withComma;
  if (!reading) return undefined;
  const isAmbiguous = withComma !== undefined && withComma.value !== reading.value;
  let onlyMark: DecimalMark | undefined;
  if (!withComma) onlyMark = '.';
  else if (!withPoint) onlyMark = ',';
  const mark = isAmbiguous && enteredIn ? markOfLocale(enteredIn) : onlyMark;
  return { '.': withPoint, ',': withComma, unit: reading.unit, isAmbiguous, mark };
}

/** Returns the decimal mark that some of `amounts` have, or `undefined` if none has one or if both marks occur. */
export function sharedMark(amounts: readonly (TextAmount | undefined)[]): DecimalMark | undefined {
  const hasPoint = amounts.some((amount) => amount?.mark === '.');
  const hasComma = amounts.some((amount) => amount?.mark === ',');
  if (hasPoint === hasComma) return undefined;
  return hasPoint ? '.' : ',';
}

/** Returns the number that an amount stands for. An ambiguous amount gives `undefined` unless `mark` is given. */
export function readingOf(amount: TextAmount, mark: DecimalMark | undefined): NumberReading | undefined {
  return amount.isAmbiguous ? mark && amount[mark] : (amount['.'] ?? amount[',']);
}

/**
 * Whether a typed text must be stored with its locale to be read correctly later. Money with three decimals is not, so
 * it stays ambiguous.
 */
export function needsLocale(text: string, locale: string): boolean {
  if (text.length > 40 || !/[.,．，]\p{Nd}{3}/u.test(text)) return false;
  const amount = readTextAmount(text);
  const reading = amount?.isAmbiguous ? amount[markOfLocale(locale)] : undefined;
  return reading !== undefined && (reading.kind !== 'currency' || reading.decimals === 0);
}
