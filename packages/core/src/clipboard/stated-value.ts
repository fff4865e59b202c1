import { isDate } from '../date-picker/is-date.js';

const DAY = 86_400_000;
/** The day that spreadsheets count dates from. They disagree on those before March 1900. */
const EPOCH = -25_569 * DAY;

/** The number that spreadsheets keep for `text`, if that is a `'YYYY-MM-DD'` date and they agree on one. */
export function serialOf(text: string): number | undefined {
  return isDate(text) && text >= '1900-03' ? (Date.parse(text) - EPOCH) / DAY : undefined;
}

/** Whether `text` is `value` as a bare numeral, in any locale and maybe rounded. A padded code is not. */
function showsNumber(text: string, value: number): boolean {
  if (Math.abs(value) >= 1e15 || !/^[-−]?(?!0\d)\d[\d.,'’\s]*$/.test(text)) return false;
  const decimals = /[.,](\d*)$/.exec(text)?.[1]!.length ?? 0;
  const shown = Number(text.replace(/\D/g, ''));
  // Programs round a half in different ways.
  return [0, decimals].some((places) => Math.abs(Math.abs(value) * 10 ** places - shown) <= 0.501);
}

/** The date with the number `serial`, if `text` shows its year and day, and its month as a number or a name. */
function dateShown(text: string, serial: number): string | undefined {
  if (!Number.isInteger(serial) || serial < 61 || serial > 2_958_465) return undefined;
  const date = new Date(EPOCH + serial * DAY).toISOString().slice(0, 10);
  const [year, month, day] = date.split('-').map(Number);
  const digestOf = (numbers: readonly (number | string | undefined)[]): string =>
    String(numbers.map((number) => Number(number) % 100).sort());
  const shown = digestOf(text.match(/\d+/g) ?? []);
  const isNamed = /\p{L}/u.test(text) && shown === digestOf([year, day]);
  return isNamed || shown === digestOf([year, month, day]) ? date : undefined;
}

/**
 * The value of a cell for which another program states a `number`, and LibreOffice also a `format`. Their format codes
 * differ by language, so it is the text that tells what the number stands for.
 */
export function valueShown(text: string, number: number, format = ''): string | number | boolean | undefined {
  if (text.length > 60) return undefined;
  if (!Number.isFinite(number)) return format.endsWith(';@') && /^[-\d.,]+$/.test(text) ? text : undefined;
  const isTruth = (number === 0 || number === 1) && /^\p{L}+$/u.test(text) && /;\p{Lu}{5,}$/u.test(format);
  if (isTruth) return number === 1;
  return showsNumber(text, number) ? number : dateShown(text, number);
}
