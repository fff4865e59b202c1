import type { Items } from '@rolltop/core';
import { isPlaceholder } from '@rolltop/core/internal/base';
import { perLocale } from '@rolltop/validation/internal';

/** How a column aligns its heading and its values. */
export type ColumnAlign = 'start' | 'center' | 'end';

/** How many rows to search for a value from which to infer a column's alignment. */
const ALIGN_SAMPLE_SIZE = 20;

const dateFormat = /* @__PURE__ */ perLocale((locale) => new Intl.DateTimeFormat(locale, { dateStyle: 'medium' }));
/**
 * Returns a locale's decimal separator. en-US skips `Intl`, as a page's first number format takes about 10 ms to load.
 */
const decimalSign = /* @__PURE__ */ perLocale((locale) =>
  locale === 'en-US' ? '.' : (0.5).toLocaleString(locale, { numberingSystem: 'latn' })[1]!,
);

const groupedFormat = /* @__PURE__ */ perLocale(
  (locale) => new Intl.NumberFormat(locale, { numberingSystem: 'latn', maximumSignificantDigits: 21 }),
);

/** A value as plain text. Numbers take the locale's decimal sign but are not grouped, since many are years or ids. */
export function cellText(value: unknown, locale: string): string {
  if (typeof value === 'string') return value;
  if (value == null || Number.isNaN(value)) return '';
  if (typeof value === 'number' && value % 1) return String(value).replace('.', decimalSign(locale));
  if (!(value instanceof Date)) return String(value);
  return Number.isNaN(value.getTime()) ? '' : dateFormat(locale).format(value);
}

/** As `cellText`, with the digits of a number grouped. */
export function groupedText(value: unknown, locale: string): string {
  const isNumber = typeof value === 'bigint' || (typeof value === 'number' && Number.isFinite(value));
  return isNumber ? groupedFormat(locale).format(value) : cellText(value, locale);
}

/** Infers a column's alignment: `'end'` for numbers, so that digits line up, or `undefined` if no value is found. */
export function naturalAlign<Item>(items: Items<Item>, read: (item: Item) => unknown): ColumnAlign | undefined {
  for (let index = 0; index < Math.min(items.length, ALIGN_SAMPLE_SIZE); index++) {
    const item = items.at(index)!;
    const value = isPlaceholder(item) ? null : read(item);
    if (value != null && value !== '') return typeof value === 'number' || typeof value === 'bigint' ? 'end' : 'start';
  }
  return undefined;
}
