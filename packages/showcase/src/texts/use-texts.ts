import { useSettings } from 'rolltop/hooks';
import { english, type Texts } from './english.js';
import { spanish } from './spanish.js';

export const textsFor = (locale: string): Texts => (locale.startsWith('es') ? spanish : english);

export const useTexts = (): Texts => textsFor(useSettings().locale);

/** The catalog for the keys that the city's view model has as labels. */
export function messagesOf({ city, status }: Texts): Record<string, string> {
  const under = (prefix: string, texts: Record<string, string>) =>
    Object.entries(texts).map(([key, text]) => [`${prefix}.${key}`, text]);
  return Object.fromEntries([...under('city', city), ...under('status', status)]);
}
