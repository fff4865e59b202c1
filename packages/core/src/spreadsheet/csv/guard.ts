import { latinDigit } from '../../base/converters/plain-text.js';
import { readNumberField } from './numbers.js';

/** Matches the first characters that make a spreadsheet run a field as a formula, and their full-width forms. */
const FORMULA_OPENING = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/**
 * A guard is an apostrophe that keeps a spreadsheet from converting or running a text. These patterns match the numbers
 * and dates that can have a guard. They are part of the file format, so they must not change along with the number and
 * date readers: with a wider pattern, a text such as `'12%` would lose an apostrophe that is content.
 */
const GUARDED_NUMBERS = [
  /^(?:0\d+|-?\d{16,})$/,
  /^-?(?=\.?\d)(?:(?:0|[1-9]\d*)?|[1-9]\d{0,2}(?:(?:,\d{2,3})*,\d{3}|(?:['’ ]\d{3})+))(?:\.\d+)?(?:e[+-]\d+|(?<=[.,]\d+)e\d+)?$/i,
  /^-?(?=,?\d)(?:(?:0|[1-9]\d*)?|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:['’ ]\d{3})+))(?:,\d+)?(?:e[+-]\d+|(?<=[.,]\d+)e\d+)?$/i,
];
const GUARDED_DATES = [
  /^(?:\d{4}([./-])\d\d?\1\d\d?|\d\d?([./-]) ?\d\d?\2 ?\d{4}|\d\d?\/\d\d?\/\d\d|\d\d([.-])\d\d\3\d\d)$/,
  /^(?:\d\d?[ ./-]+[\p{L} .]{3,20}[ ,/-]+(?:\d\d){1,2}|\p{L}{3,12}\.? \d\d?,? \d{4})$/u,
];

export const isBooleanWord = (text: string): boolean => text.length <= 5 && /^(?:true|false)$/i.test(text);

/** Whether a text looks like a number, so that an apostrophe before it counts as a guard. */
export function isGuardableNumber(text: string): boolean {
  if (text.length > 400) return false;
  const numeral = text
    .replace(/[，．－]/g, (sign) => sign.normalize('NFKC'))
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/\p{Nd}/gu, latinDigit)
    .replace(/\s/g, ' ')
    .trim()
    .replace('−', '-')
    .replace(/^\((\d.*)\)$|^(\d.*)-$/, '-$1$2');
  return GUARDED_NUMBERS.some((pattern) => pattern.test(numeral));
}

function isGuardableDate(text: string): boolean {
  const day = text.trim().replace(/[ T]0?0:00(?::00)?$/, '');
  return text.length <= 40 && GUARDED_DATES.some((pattern) => pattern.test(day));
}

/**
 * Whether a spreadsheet could run a text as a formula. A lone dash is safe. So is a signed amount, unless it is also a
 * cell reference, as `-A$1` is.
 */
export function couldRun(text: string): boolean {
  if (!FORMULA_OPENING.test(text) || text === '-') return false;
  const amount = /^[+-]/.test(text) ? (readNumberField(text, '.') ?? readNumberField(text, ',')) : undefined;
  return !amount || /[a-z]\$?$/i.test(amount.prefix);
}

/** Whether a field begins with an apostrophe that is a guard. Any other apostrophe, as in `'tis`, is content. */
export function isGuarded(field: string): boolean {
  if (field[0] !== "'") return false;
  const text = field.replace(/^'+/, '');
  return FORMULA_OPENING.test(text) || isGuardableNumber(text) || isBooleanWord(text) || isGuardableDate(text);
}

/** Matches `="007"`, which banks and shops write to keep Excel from converting a code to a number. */
const TEXT_FORMULA = /^="[^"]+"$/;

export function unguard(field: string): string {
  if (field[0] === '=') return TEXT_FORMULA.test(field) ? field.slice(2, -1) : field;
  return isGuarded(field) ? field.slice(1) : field;
}
