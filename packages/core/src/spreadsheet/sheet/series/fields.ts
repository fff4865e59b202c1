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

/** The runs of digits in a text, in any script. */
export function numberFieldsIn(text: string): SeriesNumberField[] {
  return Array.from(text.matchAll(/\p{Nd}+/gu), ({ 0: digits, index }) => ({
    start: index,
    text: digits,
    value: Number(plainText(digits)),
  }));
}

export const hasLeadingZero = (field: SeriesField): boolean => /^0\d/.test(plainText(field.text));

/** `value` in the script of a field's digits, padded to `width`. */
export function digitsLike(field: SeriesField, value: number, width = 0): string {
  const digits = String(value).padStart(width, '0');
  const code = field.text.codePointAt(0)!;
  if (code < 128) return digits;
  const zero = code - Number(plainText(String.fromCodePoint(code)));
  return digits.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
}

/** `year` with two digits or with all, as a field has it. */
export const yearLike = (field: SeriesField, year: number): string =>
  field.text.length === 2 ? digitsLike(field, modulo(year, 100), 2) : digitsLike(field, year);

export type FieldReplacement = readonly [field: SeriesField, text: string];

/** `text` with new texts in some of its fields, and all else as it is. */
export function replaceFields(text: string, replacements: readonly FieldReplacement[]): string {
  return replacements
    .toSorted(([a], [b]) => b.start - a.start)
    .reduce(
      (result, [field, next]) => result.slice(0, field.start) + next + result.slice(field.start + field.text.length),
      text,
    );
}

/** What is left of a text around its fields. Seeds that differ in this are not one series. */
export const templateOf = (text: string, fields: readonly (SeriesField | undefined)[]): string =>
  replaceFields(
    text,
    fields.flatMap((field): FieldReplacement[] => (field ? [[field, '#']] : [])),
  ).toLowerCase();
