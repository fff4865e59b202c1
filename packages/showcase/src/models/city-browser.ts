import { batch, type ColumnFilter, computed, type NumberRange, signal } from 'rolltop/core';
import type { City as GeoName } from '#samples/cities.js';
import type { CityEdits } from './city-edits.js';
import { indexPlaces, WORLD } from './places.js';

/** Which cities show: those of one place, narrowed by a search and by the columns' filters. */
export function createCityBrowser(source: readonly GeoName[], edits: CityEdits) {
  const places = indexPlaces(source);
  const place = signal(places.get(WORLD)!);
  const search = signal('');
  const filters = signal<readonly ColumnFilter[]>([]);
  const matching = signal(0);
  return {
    places,
    place,
    search,
    filters,
    /** How many rows pass, as the table reports it. */
    matching,
    rows: computed(() => place.value.cities.map(({ id }) => edits.get(id))),
    narrowed: computed(() => search.value !== '' || filters.value.length > 0),
    /** The slider and the column's panel are two views of this one filter. */
    latitudes: computed((): NumberRange => {
      const filter = filters.value.find(({ column }) => column === 'latitude');
      return filter?.type === 'number' ? [filter.min ?? -90, filter.max ?? 90] : [-90, 90];
    }),
    setLatitudes([min, max]: NumberRange): void {
      const others = filters.value.filter(({ column }) => column !== 'latitude');
      filters.value =
        min === -90 && max === 90 ? others : [...others, { column: 'latitude', type: 'number', min, max }];
    },
    showPlace(key: string): void {
      place.value = places.get(key) ?? place.value;
    },
    setSearch(text: string): void {
      search.value = text;
    },
    setFilters(next: readonly ColumnFilter[]): void {
      filters.value = next;
    },
    setMatching(count: number): void {
      matching.value = count;
    },
    clearFilters(): void {
      batch(() => {
        search.value = '';
        filters.value = [];
      });
    },
  };
}

export type CityBrowser = ReturnType<typeof createCityBrowser>;
