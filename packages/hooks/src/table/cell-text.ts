import type { Items } from '@rolltop/core';
import { isPlaceholder } from '@rolltop/core/internal';
import { perLocale } from '@rolltop/validation/internal';

export type ColumnAlign = 'start' | 'center' | 'end';

/** How many rows to look through for a value that tells a column's kind. */
const LOOKED_AT = 20;

const dateFormat = /* @__PURE__ */ perLocale((locale) => new Intl.DateTimeFormat(locale, { dateStyle: 'medium' }));

/** A value as plain text. Numbers are not grouped, since many are years or ids; a `cell` function formats them. */
export function cellText(value: unknown, locale: string): string {
  if (typeof value === 'string') return value;
  if (value == null || Number.isNaN(value)) return '';
  if (!(value instanceof Date)) return String(value);
  return Number.isNaN(value.getTime()) ? '' : dateFormat(locale).format(value);
}

/** Numbers stand at the end, so that their digits line up. With no value to go by, there is no answer. */
export function naturalAlign<Item>(items: Items<Item>, read: (item: Item) => unknown): ColumnAlign | undefined {
  for (let index = 0; index < Math.min(items.length, LOOKED_AT); index++) {
    const item = items.at(index)!;
    const value = isPlaceholder(item) ? null : read(item);
    if (value != null && value !== '') return typeof value === 'number' || typeof value === 'bigint' ? 'end' : 'start';
  }
  return undefined;
}
