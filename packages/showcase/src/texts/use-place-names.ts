import { useMemo } from 'react';
import { useSettings } from 'rolltop/hooks';
import type { Place } from '../models/places.js';
import { textsFor } from './use-texts.js';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const CODES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

interface PlaceNames {
  readonly country: (english: string) => string;
  readonly place: (place: Place) => string;
}

const byLocale = new Map<string, PlaceNames>();

function namesIn(locale: string): PlaceNames {
  const known = byLocale.get(locale);
  if (known) return known;
  const [english, local] = ['en', locale].map((tag) => new Intl.DisplayNames(tag, { type: 'region' }));
  const names = new Map(CODES.map((code) => [english!.of(code), local!.of(code)]));
  const country = (name: string) => names.get(name) ?? name;
  const place = (at: Place) => at.region ?? (at.country ? country(at.country) : textsFor(locale).world);
  byLocale.set(locale, { country, place });
  return { country, place };
}

/** The data names countries in English; these are their names in the app's language. */
export function usePlaceNames(): PlaceNames {
  const { locale } = useSettings();
  return useMemo(() => namesIn(locale), [locale]);
}
