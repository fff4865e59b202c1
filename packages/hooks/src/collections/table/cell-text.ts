import type { Items } from '@rolltop/core';
import { isPlaceholder } from '@rolltop/core/internal/base';
import { perLocale } from '@rolltop/validation/internal';

/** How a column aligns its heading and its values. */
export type ColumnAlign = 'start' | 'center' | 'end';

/** How many rows to look through for a value that tells a column's kind. */
const ALIGN_SAMPLE_SIZE = 20;

const dateFormat = /* @__PURE__ */ perLocale((locale) => new Intl.DateTimeFormat(locale, { dateStyle: 'medium' }));
/** A page's first number format takes some 10 ms to load, which the default locale can do without. */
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

/** Numbers stand at the end, so that their digits line up. With no value to go by, there is no answer. */
export function naturalAlign<Item>(items: Items<Item>, read: (item: Item) => unknown): ColumnAlign | undefined {
  for (let index = 0; index < Math.min(items.length, ALIGN_SAMPLE_SIZE); index++) {
    const item = items.at(index)!;
    const value = isPlaceholder(item) ? null : read(item);
    if (value != null && value !== '') return typeof value === 'number' || typeof value === 'bigint' ? 'end' : 'start';
  }
  return undefined;
}
