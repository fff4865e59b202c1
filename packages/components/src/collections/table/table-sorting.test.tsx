import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { RolltopProvider } from 'rolltop';
import { useTable } from 'rolltop/hooks';
import { frames, render, renderHook, screen, userEvent } from '#test/browser.js';
import { expectWhollyShown } from '#test/rows.js';
import { cell, grid, header, manyParts, names, Parts, parts } from '#test/table.js';

const by = (column, direction = 'asc') => [{ column, direction }];
const MANY = Object.freeze(manyParts(400_000));
const settled = () => expect.poll(() => grid().ariaBusy, { timeout: 25_000 }).toBeNull();

test("a click cycles the sort, with empty values last and the caller's array untouched", async () => {
  render(<Parts items={Object.freeze([...parts])} />);
  await userEvent.click(header('Stock'));
  expect(names()).toEqual(['bolt M8', 'Bolt M10', 'Éclisse', 'Washer', 'Anchor']);
  await userEvent.click(header('Stock'));
  expect(names()).toEqual(['Washer', 'Bolt M10', 'Éclisse', 'bolt M8', 'Anchor']);
  expect(header('Stock')).toHaveAttribute('aria-sort', 'descending');
  await userEvent.click(header('Stock'));
  expect(names()).toEqual(parts.map((part) => part.name));
});

test('keys sort too, and Shift adds a column', async () => {
  render(<Parts />);
  await userEvent.tab();
  await userEvent.keyboard('{ArrowUp}{ArrowRight}{Enter}{ArrowLeft}{Shift>} {/Shift}');
  expect(names()).toEqual(['Anchor', 'Éclisse', 'Washer', 'bolt M8', 'Bolt M10']);
  expect(header('Name')).toHaveAccessibleDescription('Sort level 2, ascending');
  await userEvent.click(header('Name'), { modifiers: ['Shift'] });
  expect(names()).toEqual(['Washer', 'Éclisse', 'Anchor', 'Bolt M10', 'bolt M8']);
});

test("text follows the provider's locale, and a column may have its own order or none", async () => {
  const items = ['Zink', 'Öl', 'Ost'].map((name, id) => ({ id, name }));
  const inLocale = (locale, column) => (
    <RolltopProvider locale={locale}>
      <Parts items={items} columns={[{ id: 'name', ...column }]} defaultSort={by('name')} />
    </RolltopProvider>
  );
  const { rerender } = render(inLocale('de'));
  expect(names()).toEqual(['Öl', 'Ost', 'Zink']);
  rerender(inLocale('sv'));
  expect(names()).toEqual(['Ost', 'Zink', 'Öl']);
  rerender(inLocale('sv', { compare: (a, b) => b.length - a.length, sortable: false }));
  await userEvent.click(header('name'));
  expect(names()).toEqual(['Zink', 'Ost', 'Öl']);
});

test('a long sort shows as busy, keeps the old rows meanwhile, and gives way to the next', async () => {
  const { rerender } = render(<Parts items={MANY} sort={[]} />);
  rerender(<Parts items={MANY} sort={by('name', 'desc')} />);
  expect([grid().ariaBusy, names()[0]]).toEqual(['true', 'Part 0']);
  const seen = new Set();
  new MutationObserver(() => seen.add(document.querySelector('[aria-rowindex="3"] > *')?.textContent)).observe(grid(), {
    subtree: true,
    childList: true,
    characterData: true,
  });
  rerender(<Parts items={MANY} sort={by('bin', 'desc')} />);
  await settled();
  expect(names().slice(0, 2)).toEqual(['Part 1', 'Part 3']);
  expect(seen).not.toContain('Part 399998');
});

test('a long table that starts sorted shows no empty state, and then the row that was asked for', async () => {
  const api = createRef();
  render(<Parts items={MANY} sort={by('name', 'desc')} apiRef={api} />);
  api.current.scrollTo({ key: 1234 });
  expect(screen.queryByText('No rows')).toBeNull();
  await settled();
  expectWhollyShown(cell('Part 1234'), grid());
});

test('a filter narrows a long table, also where it differs from the last in one row', async () => {
  const { rerender } = render(<Parts items={MANY} filter={(part) => part.id === 7} />);
  await expect.poll(names).toEqual(['Part 7']);
  rerender(<Parts items={MANY} filter={(part) => part.id === 9} />);
  await expect.poll(names).toEqual(['Part 9']);
  expect(grid()).toHaveAttribute('aria-rowcount', '2');
});

test('fresh values in a long sorted table show at once, and the order follows', async () => {
  const sort = by('stock');
  const { rerender } = render(<Parts items={MANY} sort={sort} />);
  await settled();
  rerender(<Parts items={MANY.with(0, { id: 0, name: 'Renamed', stock: 1.5 })} sort={sort} />);
  expect(names()[0]).toBe('Renamed');
  await expect.poll(() => names()[1], { timeout: 25_000 }).toBe('Renamed');
});

test('inline columns, sort and getKey around a lasting value function cause no pass over all rows', async () => {
  let reads = 0;
  const value = (part) => (reads++, part.stock);
  const inline = () => (
    <Parts items={MANY} getKey={(part) => (reads++, part.id)} columns={[{ id: 'x', value }]} sort={by('x')} />
  );
  const { rerender } = render(inline());
  await settled();
  reads = 0;
  rerender(inline());
  await frames(5);
  expect(reads).toBeLessThan(1000);
});

test('the hook settles, though its items and filter are new on every render', async () => {
  const base = manyParts(30_000);
  const useParts = vi.fn(() =>
    useTable({
      items: base.map((part) => ({ ...part })),
      getKey: (part) => part.id,
      columns: [{ id: 'name' }],
      sort: by('name', 'desc'),
      filter: (part) => part.bin === 'A',
    }),
  );
  const { result } = renderHook(useParts);
  await expect.poll(() => result.current.rowCount, { timeout: 25_000 }).toBe(15_000);
  await frames(60);
  expect(useParts.mock.calls.length).toBeLessThan(9);
});

/** Passes one row, and is slow enough that a pass over `SOME` takes several slices on any machine. */
const only = (id) => (part) => {
  if (part.id % 2000 === 1999) for (const end = performance.now() + 13; performance.now() < end;);
  return part.id === id;
};
const SOME = MANY.slice(0, 20_000);

test('a filter that differs from the last in few rows shows as busy, and a repeat does not', async () => {
  const { rerender } = render(<Parts items={SOME} filter={only(7)} />);
  await settled();
  rerender(<Parts items={SOME} filter={only(9)} />);
  expect([grid().ariaBusy, names()]).toEqual(['true', ['Part 7']]);
  await settled();
  expect(names()).toEqual(['Part 9']);
  rerender(<Parts items={SOME} filter={only(9)} />);
  expect(grid().ariaBusy).toBeNull();
});

test('the hook settles after an inline filter changes in few rows', async () => {
  const useParts = vi.fn((id) =>
    useTable({ items: SOME, getKey: (part) => part.id, columns: [{ id: 'name' }], filter: only(id) }),
  );
  const { result, rerender } = renderHook(useParts, { initialProps: 7 });
  await expect.poll(() => result.current.rowCount).toBe(1);
  useParts.mockClear();
  rerender(-1);
  await expect.poll(() => [result.current.rowCount, result.current.busy]).toEqual([0, false]);
  expect(useParts.mock.results.some(({ value }) => value.busy)).toBe(true);
  await frames(60);
  expect(useParts.mock.calls.length).toBeLessThan(9);
});
