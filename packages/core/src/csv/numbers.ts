import { plainText } from '../converters/plain-text.js';
import type { DecimalMark } from './options.js';

/** What a field can be. One that can be a number with either mark has both bits. */
export const POINT = 1;
export const COMMA = 2;
/** It is a number with either mark, and not the same number. */
export const AMBIGUOUS = 4;
export const GROUPED = 8;
export const FRACTION = 16;
/** Digits that a number would not keep: leading zeros, or too many. */
export const ID = 32;

const INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;
const PLAIN = /^-?(?:0|[1-9]\d*)[.,]\d+$/;
const WITH_POINT =
  /^-?(?:(?:0|[1-9]\d*)?|[1-9]\d{0,2}(?:(?:,\d{2,3})*,\d{3}|(?:['’ ]\d{3})+))(?:\.\d+)?(?:e[+-]\d+|(?<=[.,]\d+)e\d+)?$/i;
const WITH_COMMA =
  /^-?(?:(?:0|[1-9]\d*)?|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:['’ ]\d{3})+))(?:,\d+)?(?:e[+-]\d+|(?<=[.,]\d+)e\d+)?$/i;

export const bitOf = (mark: DecimalMark): number => (mark === '.' ? POINT : COMMA);

const significant = (digits: string): string => digits.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
/**
 * With Latin digits, and with the minus in front where an accountant writes `(80)` or `80-`. A plus goes from
 * an amount, and stays on what may be a phone number.
 */
const tidy = (text: string): string =>
  plainText(text.replace(/[，．－]/g, (sign) => sign.normalize('NFKC')))
    .replace('−', '-')
    .replace(/^\+(?=\d[\d.,'’]*(?<=[.,]\d{1,4})$)/, '')
    .replace(/^\((\d.*)\)$|^(\d.*)-$/, '-$1$2');

/** The number in a field that `classify` has passed for this mark. */
export function readNumber(text: string, mark: DecimalMark): number {
  const plain = mark === '.' || !text.includes('.') ? Number(text) : NaN;
  if (!Number.isNaN(plain)) return plain + 0;
  return (
    Number(
      tidy(text)
        .replace(mark === '.' ? /[^\d.e+-]/gi : /[^\d,e+-]/gi, '')
        .replace(',', '.'),
    ) + 0
  );
}

function classifyRare(field: string): number {
  if (field.length > 400 || /^\d{4}-\d|[a-df-z]/i.test(field)) return 0;
  const text = tidy(field);
  if (!/^-?[.,]?\d/.test(text)) return 0;
  if (/^(?:0\d+|-?\d{16,})$/.test(text)) return ID;
  let bits = (WITH_POINT.test(text) ? POINT : 0) | (WITH_COMMA.test(text) ? COMMA : 0);
  if (bits === 0) return 0;
  const mark = bits & POINT ? '.' : ',';
  const value = readNumber(text, mark);
  if (!Number.isFinite(value) || significant(value.toExponential()) !== significant(text)) return ID;
  if (bits === (POINT | COMMA) && value !== readNumber(text, ',')) return bits | AMBIGUOUS;
  if (text.includes(mark) || !Number.isSafeInteger(value)) bits |= FRACTION;
  return /\d\D\d/.test(text.split(mark)[0]!) ? bits | GROUPED : bits;
}

/** The bits for a field, or 0 if it is no number. The common spellings are seen to first. */
export function classify(text: string): number {
  const first = text.charCodeAt(0);
  if (first > 57 && first < 160) return 0;
  if (INTEGER.test(text)) return POINT | COMMA;
  const fourthLast = text.charCodeAt(text.length - 4);
  if (text.length <= 16 && fourthLast !== 44 && fourthLast !== 46 && PLAIN.test(text)) {
    return (text.includes('.') ? POINT : COMMA) | FRACTION;
  }
  return classifyRare(text);
}

/** Whether a field is a number with a percent or currency sign. */
export const hasUnit = (text: string): boolean =>
  /[%\p{Sc}]/u.test(text) && classify(text.replace(/\s?[%\p{Sc}]\s?/u, '')) !== 0;
