import { plainText } from '../../base/converters/plain-text.js';
import { type NumberReading, readWithMarks } from '../../base/converters/read-any-number.js';
import { IP_ADDRESS } from '../sheet/cells/content.js';
import { MARKS, type DecimalMark } from '../sheet/cells/text-amounts.js';

/**
 * The flags that `classify` returns. `POINT` and `COMMA` say with which decimal mark a field is a valid number. A field
 * that is valid with either mark has both flags.
 */
export const POINT = 1;
export const COMMA = 2;
export const EITHER_MARK = POINT | COMMA;
/** The field is a number with either decimal mark, but the two values differ, as for `1,234`. */
export const AMBIGUOUS = 4;
export const GROUPED = 8;
export const FRACTION = 16;
/** The field has digits that a number would lose: leading zeros, or too many digits. */
export const ID = 32;
/** The field has a currency or percent sign. */
export const UNIT = 64;
/** The field is an integer with a plus sign or with ordinary spaces, like a phone number. */
export const PHONE_LIKE = 128;
/** The field is a negative number written with parentheses or a trailing minus. */
export const ACCOUNTING = 256;
/**
 * The field is an IP address, or a version of three parts or more. Some IP addresses are also valid numbers where the
 * decimal mark is a comma.
 */
export const DOTTED = 512;

const INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;
const PLAIN = /^-?(?:0|[1-9]\d*)[.,]\d+$/;
const ONE_GROUP = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const CURRENCY_FIRST = /^[A-Za-z]{1,3}(?:\p{Sc}|[./\s])\s?[-(]?\d/u;
/** Matches texts that parse as numbers, but in a file are as often codes: `01.5`, `1E5`, `3.` and `+34 612 345`. */
const CODE_LIKE = /^\D*(?<![.,])0\d|^\D*\d+e\d|\d[.,]$|^\+\d+(?: \d+)+$/i;

export const bitOf = (mark: DecimalMark): number => (mark === '.' ? POINT : COMMA);

export const readNumberField = (text: string, mark: DecimalMark): NumberReading | undefined =>
  readWithMarks(text, MARKS[mark]);

/** Parses a field that `classify` has found to be a number with the decimal mark `mark`. */
export function readNumber(text: string, mark: DecimalMark): number {
  let plain = NaN;
  if (mark === '.') plain = Number(text);
  else if (!text.includes('.')) plain = Number(text.replace(',', '.'));
  // Adding zero turns -0 into 0.
  return Number.isNaN(plain) ? readNumberField(text, mark)!.value : plain + 0;
}

function styleBits({ value, sign, unit, decimals, group }: NumberReading, field: string): number {
  const isPhoneLike = !unit && decimals === 0 && value > 0 && (group ? /\d \d/.test(field) : sign === 'plus');
  return (
    (decimals > 0 || !Number.isSafeInteger(value) ? FRACTION : 0) |
    (group ? GROUPED : 0) |
    (unit ? UNIT : 0) |
    (isPhoneLike ? PHONE_LIKE : 0) |
    (sign === 'parentheses' || sign === 'trailingMinus' ? ACCOUNTING : 0)
  );
}

function classifyRare(field: string): number {
  if (field.length > 400 || /^\d{4}-\d|[\r\n:]/.test(field) || !/\p{Nd}/u.test(field)) return 0;
  const text = plainText(field);
  if (/^(?:0\d+|-?\d{16,}|\+\d{8,})$/.test(text)) return ID;
  const isCodeLike = CODE_LIKE.test(text);
  const withPoint = isCodeLike ? undefined : readNumberField(text, '.');
  const withComma = isCodeLike || !/[.,]/.test(text) ? withPoint : readNumberField(text, ',');
  const reading = withPoint ?? withComma;
  if (!reading) return /^\d+(?:\.\d+){2,}$/.test(text) ? DOTTED : 0;
  if (!reading.isExact) return ID;
  const bits = (withPoint ? POINT : 0) | (withComma ? COMMA : 0) | styleBits(reading, field);
  if (withComma && withComma.value !== reading.value) return (bits & ~(FRACTION | GROUPED)) | AMBIGUOUS;
  return IP_ADDRESS.test(text) ? bits | DOTTED : bits;
}

/** Returns the flags of a field, or 0 if it does not look like a number. Common spellings are checked first. */
export function classify(text: string): number {
  const first = text.charCodeAt(0);
  if (first > 57 && first < 160) {
    const endsWithLetter = text.charCodeAt(text.length - 1) > 57;
    return !endsWithLetter && CURRENCY_FIRST.test(text) ? classifyRare(text) : 0;
  }
  if (text.length === 10 && text[4] === '-' && text[7] === '-') return 0;
  if (INTEGER.test(text)) return EITHER_MARK;
  if (text.length > 16 || !PLAIN.test(text)) return classifyRare(text);
  if (text.length < 9 && ONE_GROUP.test(text)) return EITHER_MARK | AMBIGUOUS;
  return (text.includes('.') ? POINT : COMMA) | FRACTION;
}
