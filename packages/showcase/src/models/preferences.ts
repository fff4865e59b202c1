import { signal } from 'rolltop/core';
import { isObject, openRecord, type TextStorage } from './stored-record.js';

export const CHOICES = {
  theme: ['light', 'dark', 'system'],
  density: ['compact', 'regular', 'touch'],
  locale: ['en-US', 'es-ES'],
  tableStyle: ['lines', 'striped', 'grid', 'plain', 'accent', 'tinted', 'ink'],
} as const;

/** What the user has not chosen is left to the page around the app. */
export type Preferences = { readonly [Name in keyof typeof CHOICES]?: (typeof CHOICES)[Name][number] };
export type TableStyle = NonNullable<Preferences['tableStyle']>;

function readPreferences(data: unknown): Preferences {
  const offered = new Map<string, readonly unknown[]>(Object.entries(CHOICES));
  if (isObject(data) && Object.entries(data).every(([name, value]) => offered.get(name)?.includes(value))) return data;
  throw new Error('These are not preferences.');
}

export function createPreferences(storage: TextStorage) {
  const record = openRecord(storage, 'preferences', readPreferences, {});
  const chosen = signal(record.initial);
  const preview = signal<TableStyle | null>(null);
  return {
    record,
    chosen,
    /** The table style under the pointer in the gallery. */
    preview,
    choose(changes: Preferences): void {
      chosen.value = { ...chosen.value, ...changes };
      record.write(chosen.value);
    },
    setPreview(style: TableStyle | null): void {
      preview.value = style;
    },
  };
}
