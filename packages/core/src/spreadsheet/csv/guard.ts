import { latinDigit } from '../../base/converters/plain-text.js';
import { readNumberField } from './numbers.js';

/** Openings that make a spreadsheet run a field as a formula, with their full-width twins. */
const FORMULA_OPENING = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/**
 * The texts that files have had an apostrophe before: numbers, dates and booleans. These patterns are part of the file
 * format, so they do not follow the readers. With a wider one, a text such as `'12%` would lose its own apostrophe.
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

/** Whether a text is digits that an apostrophe can keep from becoming a number. */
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

/** Whether a spreadsheet could run a text. A dash alone cannot run, nor can an amount, unless it names a cell as `-A$1` does. */
export function couldRun(text: string): boolean {
  if (!FORMULA_OPENING.test(text) || text === '-') return false;
  const amount = /^[+-]/.test(text) ? (readNumberField(text, '.') ?? readNumberField(text, ',')) : undefined;
  return !amount || /[a-z]\$?$/i.test(amount.prefix);
}

/** Whether a field begins with an apostrophe that guards its text. Others, as in 'tis, are content. */
export function isGuarded(field: string): boolean {
  if (field[0] !== "'") return false;
  const text = field.replace(/^'+/, '');
  return FORMULA_OPENING.test(text) || isGuardableNumber(text) || isBooleanWord(text) || isGuardableDate(text);
}

/** How banks and shops keep Excel from making a number of a code: `="007"`. */
const TEXT_FORMULA = /^="[^"]+"$/;

export function unguard(field: string): string {
  if (field[0] === '=') return TEXT_FORMULA.test(field) ? field.slice(2, -1) : field;
  return isGuarded(field) ? field.slice(1) : field;
}
