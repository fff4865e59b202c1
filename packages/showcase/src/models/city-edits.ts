import { computed, signal } from 'rolltop/core';
import { shape } from 'rolltop/validation';
import type { City as GeoName } from '#samples/cities.js';
import { type City, cityRules, type CityValues, EDITABLE, STATUSES } from './city.js';
import { isObject, openRecord, type TextStorage } from './stored-record.js';

type Changes = Partial<CityValues>;

const VALID: CityValues = { name: 'Quito', latitude: 0, longitude: 0, status: 'open', note: '' };

/** A city's id is its place in the data file, which moves between releases, so storage names it by what it is. */
const identify = ({ country, name, latitude, longitude }: GeoName) => `${country}/${name}/${latitude}/${longitude}`;

function isChanges(changes: unknown): changes is Changes {
  if (!isObject(changes)) return false;
  const values = { ...VALID, ...changes };
  return (
    Object.keys(values).length === EDITABLE.length &&
    EDITABLE.every((name) => typeof values[name] === typeof VALID[name]) &&
    STATUSES.includes(values.status) &&
    shape(cityRules).isValid(values)
  );
}

function readEdits(data: unknown): Record<string, Changes> {
  if (!isObject(data) || !Object.values(data).every(isChanges)) throw new Error('These are not edits of cities.');
  return data as Record<string, Changes>;
}

/** The cities with the reviewer's changes laid over them. Only the changes are stored. */
export function createCityEdits(source: readonly GeoName[], storage: TextStorage) {
  const record = openRecord(storage, 'edits', readEdits, {});
  const originals = new Map(
    source.map((city): [number, City] => [city.id, { ...city, status: 'open', note: '', edited: false }]),
  );
  // It keeps the entries of cities that the data no longer has.
  const stored = new Map(Object.entries(record.initial));
  const restored = (stored.size > 0 ? [...originals.values()] : []).flatMap((city): [number, City][] => {
    const changes = stored.get(identify(city));
    return changes ? [[city.id, { ...city, ...changes, edited: true }]] : [];
  });
  const edited = signal<ReadonlyMap<number, City>>(new Map(restored));
  const get = (id: number): City => edited.value.get(id) ?? originals.get(id)!;

  function change(id: number, changes: Changes): void {
    const original = originals.get(id)!;
    const city = { ...get(id), ...changes, edited: true };
    const differing = EDITABLE.filter((name) => city[name] !== original[name]);
    const next = new Map(edited.value);
    if (differing.length > 0) {
      next.set(id, city);
      stored.set(identify(original), Object.fromEntries(differing.map((name) => [name, city[name]])));
    } else {
      next.delete(id);
      stored.delete(identify(original));
    }
    edited.value = next;
    record.write(Object.fromEntries(stored));
  }

  return {
    record,
    get,
    change,
    original: (id: number): City => originals.get(id)!,
    count: computed(() => edited.value.size),
  };
}

export type CityEdits = ReturnType<typeof createCityEdits>;
