import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { KEPT_WINDOWS, RowCache } from './row-cache.js';

const range = (length, from = 0) => Array.from({ length }, (_, at) => from + at);
const settled = () => new Promise((resolve) => setImmediate(resolve));

function cacheOver(load) {
  const host = { load: vi.fn(load), keyOf: (row) => row, onError: vi.fn() };
  const cache = new RowCache(host, { filters: [], search: '', sort: [] });
  async function want(...windows) {
    cache.request(windows);
    await settled();
    return cache.rows.value;
  }
  return { ...host, cache, want };
}
const serving =
  (rows) =>
  async ({ start, count }) => ({ rows: rows.slice(start, start + count), total: rows.length });

test('every row arrives once, whatever the page limit and whether a total is told', async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(450), fc.integer({ min: 7, max: 150 }), fc.boolean(), async (length, limit, tells) => {
      const rows = range(length);
      const { want } = cacheOver(async ({ start }) => ({
        rows: rows.slice(start, start + limit),
        total: tells ? length : undefined,
      }));
      let state = await want(0);
      for (let window = 1; window * 100 < state.length; window++) state = await want(window);
      expect([state.total, [...state.windows.values()].flat()]).toEqual([length, rows]);
    }),
  );
});

test('the cache is bounded, and drops what was wanted longest ago', async () => {
  const { want, load } = cacheOver(serving(range(100_000)));
  for (const window of range(60)) await want(0, window);
  const { windows } = await want(0, 45);
  expect([windows.size, windows.has(1), load.mock.calls.length]).toEqual([KEPT_WINDOWS + 2, false, 60]);
});

test('the total of the latest request stands, in whatever order the replies come', async () => {
  const replies = [];
  const { want, cache } = cacheOver(
    ({ start }) => new Promise((resolve) => replies.push((total) => resolve({ rows: range(100, start), total }))),
  );
  await want(0, 1);
  replies[1](700);
  await settled();
  replies[0](500);
  await settled();
  expect([cache.rows.value.total, cache.rows.value.windows.size]).toEqual([700, 2]);
});

test('rows that run out before the total end the list', async () => {
  const { want } = cacheOver(async ({ start, count }) => ({
    rows: range(130).slice(start, start + count),
    total: 1000,
  }));
  expect((await want(0)).length).toBe(1000);
  expect((await want(1)).length).toBe(130);
  expect((await want(0, 1)).length).toBe(130);
});

test('a row that an insertion pushes into the next window does not show twice', async () => {
  const rows = range(300);
  const { want } = cacheOver(serving(rows));
  await want(0);
  rows.unshift(-1);
  const { windows, total } = await want(0, 1);
  expect([total, [...windows.get(0), ...windows.get(1)]]).toEqual([301, rows.slice(0, 200)]);
});

test('a last window that was short is fetched again once the list has grown', async () => {
  const rows = range(150);
  const { want } = cacheOver(serving(rows));
  await want(1);
  rows.push(...range(20, 150));
  expect((await want(0, 1)).windows.get(1)).toEqual(rows.slice(100));
});

test('a server that ignores start is not asked for ever', async () => {
  const { want, load } = cacheOver(async () => ({ rows: range(100), total: 500 }));
  expect((await want(0, 1)).failed.size).toBe(1);
  expect(load.mock.calls.length).toBeLessThan(5);
});

test('a reply of the wrong shape fails its window, with the mend', async () => {
  const { want, onError } = cacheOver(async () => [1, 2]);
  expect([...(await want(0)).failed]).toEqual([0]);
  expect(onError.mock.lastCall[0].message).toContain('{ rows, total }');
});

test('an empty list is fetched again by reload', async () => {
  const rows = [];
  const { want, cache } = cacheOver(serving(rows));
  await want(0);
  rows.push(7);
  cache.reload();
  await settled();
  expect(cache.rows.value.length).toBe(1);
});

test('the end of fewer rows than the total is found by halves, and stays found', async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.nat(19_000), fc.constantFrom(0, 100, 9000)), async (length) => {
      const rows = range(length);
      const { want, load } = cacheOver(async ({ start, count }) => ({
        rows: rows.slice(start, start + count),
        total: 20_000,
      }));
      await want(0);
      expect((await want(198, 199)).total).toBe(length);
      expect(load.mock.calls.length).toBeLessThanOrEqual(13);
      expect((await want(Math.floor(length / 300))).total).toBe(length);
    }),
  );
});

test('a failure in the search for the end offers a retry, which takes it up again', async () => {
  let isDown = true;
  const { want, cache } = cacheOver(async ({ start, count }) => {
    if (isDown && start < 19_900) throw new Error('down');
    return { rows: range(9000).slice(start, start + count), total: 20_000 };
  });
  expect((await want(199)).failed.has(199)).toBe(true);
  isDown = false;
  cache.retry();
  await settled();
  expect(cache.rows.value.total).toBe(9000);
});

test('a total of more than a billion counts as unknown', async () => {
  const { want } = cacheOver(async ({ start, count }) => ({ rows: range(count, start), total: 2e9 }));
  const { total, length, failed } = await want(0);
  expect([total, length > 100, length < 200, failed.size]).toEqual([undefined, true, true, 0]);
});
