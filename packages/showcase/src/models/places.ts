import type { City as GeoName } from '#samples/cities.js';

/** The world, a country or a region. */
export interface Place {
  readonly key: string;
  readonly country?: string;
  readonly region?: string;
  readonly cities: GeoName[];
  readonly regions: Place[];
}

export const WORLD = 'world';

/** Every place by its key. A city with no region belongs to its country alone. */
export function indexPlaces(cities: readonly GeoName[]): ReadonlyMap<string, Place> {
  const places = new Map<string, Place>([[WORLD, { key: WORLD, cities: [...cities], regions: [] }]]);
  function place(key: string, country: string, region?: string): Place {
    let found = places.get(key);
    if (!found) {
      places.set(key, (found = { key, country, region, cities: [], regions: [] }));
      if (region) places.get(country)!.regions.push(found);
    }
    return found;
  }
  for (const city of cities) {
    const { country, region } = city;
    place(country, country).cities.push(city);
    if (region) place(`${country}/${region}`, country, region).cities.push(city);
  }
  const { compare } = new Intl.Collator('en');
  for (const { regions } of places.values()) regions.sort((a, b) => compare(a.key, b.key));
  return places;
}
