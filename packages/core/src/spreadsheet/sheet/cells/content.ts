import type { ConverterContext } from '../../../base/converters/converter.js';
import { decimal } from '../../../base/converters/number.js';
import type { CellType, CellValue } from './cell-type.js';
import { needsLocale } from './text-amounts.js';

/**
 * A value together with the text that was typed. It is used when formatting the value would lose the spelling, as for
 * `12.50`.
 */
export interface EnteredCellValue {
  readonly value: NonNullable<CellValue>;
  readonly input: string;
  /** The locale that the input is spelled in. */
  readonly locale: string;
}

/** What is stored for a cell that is not empty. */
export type CellContent = NonNullable<CellValue> | EnteredCellValue;

const plainNumber = /* @__PURE__ */ decimal({ useGrouping: false });

/**
 * Matches a plain number. A plus sign, an exponent, a leading zero or surrounding space does not match, because those
 * belong to phone numbers, codes and ids. Tabs and line breaks do not match either.
 */
const BARE_NUMERAL = /^[-−]?(?:0|[1-9](?:[\d.,'’\p{Zs}]*\d)?|0[.,]\d+)$/u;
/** Matches an IPv4 address. In a locale that groups thousands with points, some addresses are also valid numbers. */
export const IP_ADDRESS = /^(?:(?:1?\d?\d|2[0-4]\d|25[0-5])(?:\.(?!$)|$)){4}$/;

export const valueOf = (content: CellContent | undefined): CellValue =>
  typeof content === 'object' ? content.value : (content ?? null);

/** The locale that a cell's input was typed in, where that was kept. */
export const enteredLocaleOf = (content: CellContent | undefined): string | undefined =>
  typeof content === 'object' ? content.locale : undefined;

/**
 * Returns the content to store for a text. An amount such as `$1,200` is stored with its locale, because another locale
 * would read it differently.
 */
export function withLocale(text: string, locale: string): CellContent {
  return needsLocale(text, locale) ? { value: text, input: text, locale } : text;
}

/** Converts text for a cell with no type. The text becomes a number only if that loses nothing. */
export function readUntyped(text: string, context: ConverterContext): CellContent {
  if (/^(?:0|-?[1-9]\d{0,14})$/.test(text)) return Number(text);
  if (text.length > 40 || IP_ADDRESS.test(text)) return text;
  if (!BARE_NUMERAL.test(text)) return withLocale(text, context.locale);
  const read = plainNumber.parse(text, context);
  if (!read.valid || read.value === null || Math.abs(read.value) >= 1e15) return text;
  const { value } = read;
  if (value === 0 && text[0] !== '0') return text;
  if (plainNumber.format(value, context) === text) return value;
  // Digits separated by ordinary spaces stay text, because they are as often a phone or account number.
  return text.includes(' ') ? text : { value, input: text, locale: context.locale };
}

function formatUntyped(content: CellContent, context: ConverterContext): string {
  if (typeof content === 'string') return content;
  if (typeof content === 'boolean') return content ? 'TRUE' : 'FALSE';
  if (typeof content === 'number') return plainNumber.format(content, context);
  return content.locale === context.locale ? content.input : formatUntyped(content.value, context);
}

/**
 * Returns a cell's display text, or with `full` the unrounded text for an editor. A value that the type does not accept
 * is formatted as in a cell with no type.
 */
export function formatContent(
  content: CellContent | undefined,
  type: CellType | undefined,
  context: ConverterContext,
  full = false,
): string {
  if (content === undefined) return '';
  const value = typeof content === 'object' ? content.value : content;
  if (!type?.accepts(value, context)) return formatUntyped(content, context);
  return full ? type.converter.format(value, context) : type.show(value, context);
}
