import { perLocale } from '@rolltop/validation/internal';
import { type NumberReading, readWithMarks } from '../../../base/converters/read-any-number.js';
import { marksOfFormat, numberMarks } from '../../../base/converters/split-number.js';

/** The character before the decimals of a number. */
export type DecimalMark = '.' | ',';

/** A text that holds a number. A sheet's locale can change and a file need not follow it, so either mark may be meant. */
export interface TextAmount {
  /** What it is with each decimal mark. */
  readonly '.': NumberReading | undefined;
  readonly ',': NumberReading | undefined;
  readonly unit: string;
  /** Whether the marks give different numbers, as for `$1,200`. */
  readonly isAmbiguous: boolean;
  /** The only mark that it can have, or the one that it was entered with. */
  readonly mark: DecimalMark | undefined;
}

/** How digits are laid out with each decimal mark. */
export const MARKS = { '.': /* @__PURE__ */ numberMarks('.', ','), ',': /* @__PURE__ */ numberMarks(',', '.') };

export const markOfLocale = /* @__PURE__ */ perLocale((locale): DecimalMark =>
  marksOfFormat(locale).decimal === ',' ? ',' : '.',
);

/** `enteredIn` is the locale that the text was typed in, where that is known. */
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

/** The mark that some of `amounts` have, unless others have the other. */
export function sharedMark(amounts: readonly (TextAmount | undefined)[]): DecimalMark | undefined {
  const hasPoint = amounts.some((amount) => amount?.mark === '.');
  const hasComma = amounts.some((amount) => amount?.mark === ',');
  if (hasPoint === hasComma) return undefined;
  return hasPoint ? '.' : ',';
}

/** The one reading of an amount. An ambiguous one needs a `mark`. */
export function readingOf(amount: TextAmount, mark: DecimalMark | undefined): NumberReading | undefined {
  return amount.isAmbiguous ? mark && amount[mark] : (amount['.'] ?? amount[',']);
}

/** Whether a typed text needs its locale kept to be read again. Money with three decimals is in doubt even so. */
export function needsLocale(text: string, locale: string): boolean {
  if (text.length > 40 || !/[.,．，]\p{Nd}{3}/u.test(text)) return false;
  const amount = readTextAmount(text);
  const reading = amount?.isAmbiguous ? amount[markOfLocale(locale)] : undefined;
  return reading !== undefined && (reading.kind !== 'currency' || reading.decimals === 0);
}
