import { PGlite } from '@electric-sql/pglite';
import { type City, loadCities } from '#samples/cities.js';
import { postgresRows } from './postgres-rows.js';

/** A real PostgreSQL inside the page, holding the cities. An app would reach its own through a server. */
export async function openCities() {
  const [database, cities] = await Promise.all([PGlite.create(), loadCities()]);
  await database.exec(
    'CREATE TABLE cities (id int PRIMARY KEY, name text, region text, country text, latitude float8, longitude float8)',
  );
  const field = (value: string | number) => (value === '' ? '' : `"${String(value).replaceAll('"', '""')}"`);
  const lines = cities.map((city) => `${Object.values(city).map(field).join()}\n`);
  await database.query("COPY cities FROM '/dev/blob' (FORMAT csv)", [], { blob: new Blob([lines.join('')]) });

  const load = postgresRows<City>(database, {
    table: 'cities',
    key: 'id',
    columns: { name: 'text', region: 'text', country: 'text', latitude: 'number', longitude: 'number' },
  });
  const { rows } = await database.query<{ country: string }>('SELECT DISTINCT country FROM cities');
  return { database, load, countries: rows.map(({ country }) => country) };
}
