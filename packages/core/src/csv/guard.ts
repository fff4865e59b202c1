import { looksLikeDate } from './dates.js';
import { classify } from './numbers.js';

/** Openings that make a spreadsheet run a field as a formula, with their full-width twins. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

export const isBooleanWord = (text: string): boolean => text.length <= 5 && /^(?:true|false)$/i.test(text);

/** Whether a text could be read as something else. */
export const looksTyped = (text: string): boolean => classify(text) !== 0 || isBooleanWord(text) || looksLikeDate(text);

export const isFormula = (text: string): boolean => FORMULA.test(text);

/** Whether a field begins with the apostrophe that `exportCsv` puts before such texts. Others, as in 'tis, are content. */
export function isGuarded(field: string): boolean {
  if (field[0] !== "'") return false;
  const text = field.replace(/^'+/, '');
  return isFormula(text) || looksTyped(text);
}

/** How banks and shops keep Excel from making a number of a code: `="007"`. */
const TEXT_FORMULA = /^="[^"]+"$/;

export function unguard(field: string): string {
  if (field[0] === '=') return TEXT_FORMULA.test(field) ? field.slice(2, -1) : field;
  return isGuarded(field) ? field.slice(1) : field;
}
