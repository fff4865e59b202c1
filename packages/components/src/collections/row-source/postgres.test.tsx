import { afterAll, beforeAll, describe, expect, test } from 'vitest';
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

describe('over a table with ordinary indexes', () => {
  const columns = { count: 'number', price: 'number', weight: 'number', due: 'date', sent: 'date', code: 'text' };
  const plans = [];
  const explaining = {
    async query(sql, values) {
      if (sql.includes('FROM "parcels"')) {
        const { rows } = await opened.database.query(`EXPLAIN ${sql}`, values);
        plans.push({ sql, plan: rows.map((row) => row['QUERY PLAN']).join('\n') });
      }
      return opened.database.query(sql, values);
    },
  };
  const load = postgresRows(explaining, { table: 'parcels', key: 'id', columns });
  function request(parts) {
    plans.length = 0;
    return load({ start: 0, count: 100, sort: [], filters: [], search: '', ...parts });
  }
  const between = (column, min, max) => ({ column, type: columns[column], min, max });
  const oneOf = (column, ...values) => ({ column, type: 'values', values });

  beforeAll(async () => {
    await opened.database.exec(`
      CREATE TABLE parcels (
        id int PRIMARY KEY, count int, price numeric(9, 2), weight real, due date, sent timestamp, code varchar(9));
      INSERT INTO parcels
        SELECT n, CASE WHEN n > 30 THEN n END, n / 100.0, n / 10.0, date '2000-01-01' + n,
          timestamp '2000-01-01 18:00' + n * interval '1 day', 'P' || n
        FROM generate_series(1, 20000) AS n;
      ${Object.keys(columns)
        .map((name) => `CREATE INDEX ON parcels (${name});`)
        .join('')}
      ANALYZE parcels`);
  }, 60_000);

  test.each([
    [between('count', 39.5, 42.5), [40, 41, 42]],
    [between('count', 19_999, 1e30), [19_999, 20_000]],
    [between('price', 0.1, 0.12), [10, 11, 12]],
    [between('weight', 0.1, 0.3), [1, 2, 3]],
    [between('weight', 0.1000000001, 0.2999999999), [2]],
    [between('weight', -1e300, 0.1), [1]],
    [between('due', '2000-01-02', '2000-01-03'), [1, 2]],
    [between('sent', '2000-01-02', '2000-01-03'), [1, 2]],
    [oneOf('count', 40, 41.5, 50), [40, 50]],
    [oneOf('weight', 0.1, 0.7), [1, 7]],
    [oneOf('sent', '2000-01-04'), [3]],
    [oneOf('code', 'P7', 'P9', null), [7, 9]],
  ])('the filter %j finds its rows by the index', async (filter, ids) => {
    const { rows, total } = await request({ filters: [filter] });
    expect([rows.map(({ id }) => id), total]).toEqual([ids, ids.length]);
    expect(plans).toHaveLength(2);
    for (const { plan } of plans) expect(plan).toContain(`parcels_${filter.column}_idx`);
  });

  test('a real arrives as it was written', async () => {
    expect((await request({ count: 1 })).rows[0].weight).toBe(0.1);
  });

  test.each(['asc', 'desc'])('a sort in %s order reads the index', async (direction) => {
    const { rows } = await request({ sort: [{ column: 'count', direction }] });
    expect(rows[0].count).toBe(direction === 'asc' ? 31 : 20_000);
    expect(plans.find(({ sql }) => sql.includes('ORDER BY')).plan).toMatch(/Index Scan.* using parcels_count_idx/);
  });

  test('blanks come last in descending order, also across windows', async () => {
    const idsFrom = async (start) =>
      (await request({ start, count: 4, sort: [{ column: 'count', direction: 'desc' }] })).rows.map(({ id }) => id);
    expect([await idsFrom(19_968), await idsFrom(19_972), await idsFrom(19_998)]).toEqual([
      [32, 31, 30, 29],
      [28, 27, 26, 25],
      [2, 1],
    ]);
  });
});
