import { afterAll, beforeAll, expect, test } from 'vitest';
import { loadCities } from '#samples/cities.js';
import { render, screen, userEvent } from '#test/browser.js';
import { grid, header, names } from '#test/table.js';
import { openCities } from './examples/city-database.js';
import { postgresRows } from './examples/postgres-rows.js';
import { ServerCities } from './examples/server-cities.js';

let opened, cities;
beforeAll(async () => {
  [opened, cities] = await Promise.all([openCities(), loadCities()]);
}, 180_000);
afterAll(() => opened.database.close());

const ask = (request) => opened.load({ start: 0, count: 100, sort: [], filters: [], search: '', ...request });
const slowly = { timeout: 20_000 };

test('a Table scrolls, sorts and searches the cities in PostgreSQL', { timeout: 90_000 }, async () => {
  render(<ServerCities {...opened} />);
  await expect.poll(() => grid().ariaRowCount, slowly).toBe(String(cities.length + 1));
  await userEvent.click(screen.getAllByRole('gridcell')[1]);
  await userEvent.keyboard('{Control>}{End}{/Control}');
  await expect.poll(() => names().at(-1), slowly).toBe(cities.at(-1).name);
  await userEvent.click(header('Latitude'));
  await userEvent.fill(screen.getByRole('searchbox'), 'iceland');
  const iceland = cities.filter(({ country }) => country === 'Iceland').sort((a, b) => a.latitude - b.latitude);
  await expect.poll(() => names().slice(0, 3), slowly).toEqual(iceland.slice(0, 3).map(({ name }) => name));
});

test('the adapter filters as the browser would', async () => {
  const filters = [
    { column: 'country', type: 'values', values: ['Norway', 'Sweden'] },
    { column: 'latitude', type: 'number', min: 65.5, max: null },
    { column: 'region', type: 'values', values: [null], exclude: true },
    { column: 'name', type: 'text', text: 'VIK' },
  ];
  const expected = cities.filter(
    (city) => /Norway|Sweden/.test(city.country) && city.latitude >= 65.5 && city.region && /vik/i.test(city.name),
  );
  expect(expected.length).toBeGreaterThan(2);
  expect(await ask({ filters })).toEqual({ rows: expected, total: expected.length });
});

test('text stays text in the SQL, and only listed columns can be named', async () => {
  const count = async (search) => (await ask({ search })).total;
  expect([await count("'; DROP TABLE cities; --"), await count('%'), await count('\\')]).toEqual([0, 0, 0]);
  expect(await count("l'aquila")).toBeGreaterThan(0);
  for (const column of ['name; SELECT 1', 'constructor']) {
    await expect(ask({ sort: [{ column, direction: 'asc' }] })).rejects.toThrow('no column');
    await expect(ask({ filters: [{ column, type: 'text', text: '' }] })).rejects.toThrow('no column');
  }
  await expect(ask({ count: 1e6 })).rejects.toThrow('at most 1000');
});

test('numerics arrive as numbers and dates as days, and a checklist finds both', async () => {
  await opened.database.exec(`
    CREATE TABLE orders (id int, price numeric(8, 2), due date);
    INSERT INTO orders VALUES (1, 12.5, '2024-04-24'), (2, 100, NULL), (3, NULL, '2024-04-25')`);
  const load = postgresRows(opened.database, { table: 'orders', key: 'id', columns: { price: 'number', due: 'date' } });
  const rowsOf = async (request) =>
    (await load({ start: 0, count: 9, sort: [], filters: [], search: '', ...request })).rows;
  const ticking = (column, values, exclude) => rowsOf({ filters: [{ column, type: 'values', values, exclude }] });
  expect(await ticking('price', [12.5])).toEqual([{ id: 1, price: 12.5, due: '2024-04-24' }]);
  expect(await ticking('due', ['2024-04-24', null], true)).toEqual([{ id: 3, price: null, due: '2024-04-25' }]);
  expect(await rowsOf({ search: 'a\0' })).toEqual([]);
});
