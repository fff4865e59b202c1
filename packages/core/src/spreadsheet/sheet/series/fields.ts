import { plainText } from '../../../base/converters/plain-text.js';
import { modulo } from './steps.js';

/** A part of a text that changes along a series, such as a day or the name of a month. */
export interface SeriesField {
  readonly start: number;
  readonly text: string;
}

export interface SeriesNumberField extends SeriesField {
  readonly value: number;
}

/** Finds the runs of digits in a text, in any script. */
export function numberFieldsIn(text: string): SeriesNumberField[] {
  return Array.from(text.matchAll(/\p{Nd}+/gu), ({ 0: digits, index }) => ({
    start: index,
    text: digits,
    value: Number(plainText(digits)),
  }));
}

export const hasLeadingZero = (field: SeriesField): boolean => /^0\d/.test(plainText(field.text));

/** Writes `value` with digits of the same script as `field`, padded with zeros to `width`. */
export function digitsLike(field: SeriesField, value: number, width = 0): string {
  const digits = String(value).padStart(width, '0');
  const code = field.text.codePointAt(0)!;
  if (code < 128) return digits;
  const zero = code - Number(plainText(String.fromCodePoint(code)));
  return digits.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
}

/** Writes `year` with two digits if `field` has two, and otherwise in full. */
export const yearLike = (field: SeriesField, year: number): string =>
  field.text.length === 2 ? digitsLike(field, modulo(year, 100), 2) : digitsLike(field, year);

export type FieldReplacement = readonly [field: SeriesField, text: string];

/** Returns `text` with the given fields replaced. */
export function replaceFields(text: string, replacements: readonly FieldReplacement[]): string {
  return replacements
    .toSorted(([a], [b]) => b.start - a.start)
    .reduce(
      (result, [field, next]) => result.slice(0, field.start) + next + result.slice(field.start + field.text.length),
      text,
    );
}

/** Returns a text with `#` in place of each field. Seeds whose templates differ do not form a series. */
export const templateOf = (text: string, fields: readonly (SeriesField | undefined)[]): string =>
  replaceFields(
    text,
    fields.flatMap((field): FieldReplacement[] => (field ? [[field, '#']] : [])),
  ).toLowerCase();
