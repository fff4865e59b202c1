import { plainText } from '../../base/converters/plain-text.js';
import { isDate } from '../../base/dates/is-date.js';

const DAY = 86_400_000;
/** The day that spreadsheets count dates from. Programs disagree on the serial numbers of dates before March 1900. */
const EPOCH = -25_569 * DAY;

/**
 * Returns the spreadsheet serial number of a `'YYYY-MM-DD'` date, or `undefined` for other text or before March 1900.
 */
export function serialOf(text: string): number | undefined {
  return isDate(text) && text >= '1900-03' ? (Date.parse(text) - EPOCH) / DAY : undefined;
}

/** What a spreadsheet shows for a number or date that is too wide for its column. */
export const isOverflow = (text: string): boolean => /^#+$/.test(text);

const SCIENTIFIC = /^-?\d+(?:[.,]\d*)?E[+-]?\d+$/i;
const FRACTION = /^-?(?:(\d+) +)?(\d+) *\/ *(\d+)$/;
/** One run of digits, with any sign, currency or unit around it. A code with leading zeros does not match. */
const ONE_NUMERAL = /^(\D*?)(?!0\d)([.,٫]?\d(?:[\d.,٫٬' ]*\d)?)(\D*)$/;

/** The powers of ten by which a format may have shifted the number that stands between `before` and `after`. */
function shiftsOf(before: string, after: string): number[] {
  if (/[%٪]/.test(before + after)) return [2, 0];
  if (after.includes('‰')) return [3, 0];
  // A format may scale to thousands or millions, as in 1.2M. A word before the digits is more likely a month.
  return /\p{L}{3}/u.test(before) && !/^[A-Z]{3}\b/.test(before) ? [0] : [0, -3, -6, -9];
}

/** Whether `text` is `value` under some number format, in any locale and maybe rounded. */
function showsNumber(text: string, value: number): boolean {
  const size = Math.abs(value);
  // A format can hide a number, and accounting formats show zero as a dash.
  if (text === '' || (value === 0 && /^[^\d\p{L}]*-[^\d\p{L}]*$/u.test(text))) return true;
  if (SCIENTIFIC.test(text)) return true;
  const [, whole = 0, numerator, denominator] = FRACTION.exec(text) ?? [];
  if (numerator) return Math.abs(Number(whole) + Number(numerator) / Number(denominator) - size) < 0.5;

  const [, before = '', numeral, after = ''] = ONE_NUMERAL.exec(text) ?? [];
  if (!numeral || size >= 1e15) return false;
  const decimals = /[.,٫](\d*)$/.exec(numeral)?.[1]!.length ?? 0;
  const shown = Number(numeral.replace(/\D/g, ''));
  // The last separator may be a decimal or a thousands separator, and programs round a half in different ways.
  const matches = (places: number): boolean => Math.abs(size * 10 ** places - shown) <= 0.501;
  return shiftsOf(before, after).some((shift) => matches(shift) || matches(shift + decimals));
}

function dateOf(serial: number): string | undefined {
  if (!Number.isInteger(serial) || serial < 61 || serial > 2_958_465) return undefined;
  return new Date(EPOCH + serial * DAY).toISOString().slice(0, 10);
}

/** The date with the number `serial`, if `text` shows its year and day, and its month as a number or a name. */
function dateShown(text: string, serial: number): string | undefined {
  const date = dateOf(serial);
  if (!date) return undefined;
  const [year, month, day] = date.split('-').map(Number);
  const digestOf = (numbers: readonly (number | string | undefined)[]): string =>
    String(numbers.map((number) => Number(number) % 100).sort());
  const shown = digestOf(text.match(/\d+/g) ?? []);
  const isNamed = /\p{L}/u.test(text) && shown === digestOf([year, day]);
  return isNamed || shown === digestOf([year, month, day]) ? date : undefined;
}

/**
 * Returns the value of a cell for which another program states a `number`, and LibreOffice also a `format`. Format
 * codes differ by language, so the cell's text decides whether the number is a quantity, a date or a boolean.
 */
export function valueShown(text: string, number: number, format = ''): string | number | boolean | undefined {
  if (text.length > 60) return undefined;
  if (!Number.isFinite(number)) return format.endsWith(';@') && /^[-\d.,]+$/.test(text) ? text : undefined;
  const isBoolean = (number === 0 || number === 1) && /^\p{L}+$/u.test(text) && /;\p{Lu}{5,}$/u.test(format);
  if (isBoolean) return number === 1;
  // In every language, a date's format code repeats the letter for the year, as in YYYY, JJ and AA.
  if (isOverflow(text)) return /([YJA])\1/.test(format) ? dateOf(number) : number;
  const plain = plainText(text);
  return showsNumber(plain, number) ? number : dateShown(plain, number);
}
