import { expect, test, vi } from 'vitest';
import { render, screen, userEvent } from '#test/browser.js';
import { Parts, selectedNames } from '#test/table.js';

const cities = (length, plain) =>
  Array.from({ length }, (_, id) => ({ id, name: `${plain(id) ? 'Sao' : 'São'} Paulo ${id}` }));

/** Unlike the browser, this server tells a from ã. */
const serverOf = (all) =>
  vi.fn(async ({ search, start, count }) => {
    const rows = all.filter(({ name }) => name.toLowerCase().includes(search));
    return { rows: rows.slice(start, start + count), total: rows.length };
  });

function setUp(load, search) {
  const onSelectionChange = vi.fn();
  const table = (text) => (
    <Parts items={undefined} checkboxes search={text} load={load} onSelectionChange={onSelectionChange} />
  );
  const { rerender } = render(table(search));
  return { searchFor: (text) => rerender(table(text)), selection: () => onSelectionChange.mock.lastCall[0] };
}
const box = (name) => screen.getByRole('checkbox', { name: `Select ${name}` });

test('rows that the browser would match, and the server does not, are not ticked', async () => {
  const { searchFor, selection } = setUp(serverOf(cities(500, (id) => id < 4)), 'sao paulo');
  await screen.findByText('Sao Paulo 3');
  await userEvent.click(box('all rows'));
  searchFor('são paulo');
  await screen.findByText('São Paulo 4');
  expect([selectedNames(), selection().size, selection().has(4)]).toEqual([[], 4, false]);
  expect(box('all rows')).not.toBeChecked();
  expect(box('São Paulo 4')).not.toBePartiallyChecked();
});

test('the server is asked for the selected rows that were never loaded', async () => {
  const load = serverOf(cities(3000, (id) => id % 2 === 0));
  const { searchFor } = setUp(load, 'sao paulo');
  await screen.findByText('Sao Paulo 0');
  await userEvent.click(box('all rows'));
  expect(load).toHaveBeenCalledOnce();
  searchFor('paulo 299');
  await expect.poll(() => selectedNames().slice(0, 2)).toEqual(['Sao Paulo 2990', 'Sao Paulo 2992']);
  expect(document.querySelector('[data-maybe-selected]')).toBeNull();
});

test('with too many to ask for, a row in doubt shows as mixed until the user settles it', async () => {
  const { searchFor, selection } = setUp(serverOf(cities(30_000, (id) => id % 2 === 0)), 'sao paulo');
  await screen.findByText('Sao Paulo 0');
  await userEvent.click(box('all rows'));
  searchFor('paulo 29990');
  await screen.findByText('Sao Paulo 29990');
  expect(box('Sao Paulo 29990')).toBePartiallyChecked();
  await userEvent.click(box('Sao Paulo 29990'));
  expect(box('Sao Paulo 29990')).not.toBePartiallyChecked();
  expect([selectedNames(), selection().approximate]).toEqual([['Sao Paulo 29990'], true]);
});

test.each(['', 'sao'])('selecting all of "%s" before the first reply gets its size with that reply', async (search) => {
  const { promise, resolve } = Promise.withResolvers();
  const server = serverOf(cities(500, () => true));
  const { selection } = setUp((request) => promise.then(() => server(request)), search);
  await userEvent.keyboard('{Tab}{Control>}a{/Control}');
  expect(selection().size).toBe(Infinity);
  resolve();
  await expect.poll(() => [selection().size, selection().approximate]).toEqual([500, false]);
});
