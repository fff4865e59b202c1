import { Tree } from 'rolltop';
import { signal } from 'rolltop/core';
import { useTable } from 'rolltop/hooks';
import { describe, expect, test, vi } from 'vitest';
import { frames, render, screen } from '#test/browser.js';
import { grid, manyParts, names, Parts } from '#test/table.js';

const total = () => document.querySelector('.rolltop-table-summary bdi:not(:empty)')?.textContent.replaceAll(',', '');

describe.each([200, 100_000])('among %i rows', (count) => {
  const items = manyParts(count);
  const sum = (count * (count - 1)) / 2;
  /** A short table is right within the render, and a long one soon after. */
  const check = (read) => (count === 200 ? expect(read()) : expect.poll(read, { timeout: 10_000 }));
  const stocked = (overrides, more) => [
    { id: 'name' },
    { id: 'stock', value: (part) => overrides[part.id] ?? part.stock, ...more },
  ];

  test('a new value function is heard on every row, by the total and by the sort', async () => {
    const sort = [{ column: 'stock', direction: 'asc' }];
    const table = (overrides) => <Parts items={items} sort={sort} columns={stocked(overrides, { summary: 'sum' })} />;
    const { rerender } = render(table({}));
    await check(total).toBe(String(sum));
    await check(() => names()[0]).toBe('Part 0');
    rerender(table({ 1: -5 }));
    await check(total).toBe(String(sum - items[1].stock - 5));
    await check(() => names()[0]).toBe('Part 1');
  });

  test.each([
    ['a column filter', { filters: [{ column: 'stock', type: 'number', min: null, max: -1 }] }],
    ['a search', { search: '-5' }],
  ])('and by %s', async (_, query) => {
    const { rerender } = render(<Parts items={items} columns={stocked({})} {...query} />);
    await screen.findByText('No rows', {}, { timeout: 10_000 });
    rerender(<Parts items={items} columns={stocked({ 1: -5 })} {...query} />);
    await check(names).toEqual(['Part 1']);
  });

  test.each([
    ['flat', {}],
    ['tree', { getChildren: () => null }],
  ])('a copy of the items of a %s table shows what was changed in place', async (_, hierarchy) => {
    const own = manyParts(count);
    const columns = [{ id: 'name' }, { id: 'stock', summary: 'sum' }];
    const table = () => (
      <Parts items={[...own]} columns={columns} sort={[{ column: 'stock', direction: 'asc' }]} {...hierarchy} />
    );
    const { rerender } = render(table());
    await check(total).toBe(String(sum));
    own[1].stock -= count * 2;
    rerender(table());
    await check(() => names()[0]).toBe('Part 1');
    await check(total).toBe(String(sum - count * 2));
  });

  test('a new getParentKey moves its one row', async () => {
    const table = (parents) => <Parts items={items} getParentKey={(part) => parents[part.id]} />;
    const { rerender } = render(table({}));
    await check(() => names().slice(0, 2)).toEqual(['Part 0', 'Part 1']);
    rerender(table({ 1: 0 }));
    await check(() => names().slice(0, 2)).toEqual(['Part 0', 'Part 2']);
  });

  test('a tree table sorts by a new compare', async () => {
    const sort = [{ column: 'id', direction: 'asc' }];
    const table = (compare) => (
      <Parts items={items} sort={sort} getParentKey={() => null} columns={[{ id: 'name' }, { id: 'id', compare }]} />
    );
    const { rerender } = render(table((a, b) => a - b));
    await check(() => names().slice(0, 1)).toEqual(['Part 0']);
    rerender(table((a, b) => b - a));
    await check(() => names().slice(0, 1)).toEqual([`Part ${count - 1}`]);
  });

  test('one summary function takes over from another', async () => {
    const percentile = (share) => (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
    const table = (share) => <Parts items={items} columns={[{ id: 'stock', summary: percentile(share) }]} />;
    const { rerender } = render(table(0.5));
    await check(total).toBe(String(count * 0.5));
    rerender(table(0.9));
    await check(total).toBe(String(count * 0.9));
  });

  test('a total follows a signal in the last row', async () => {
    const last = signal(0);
    const value = (part) => (part.id === count - 1 ? last.value : 1);
    render(<Parts items={items} columns={[{ id: 'count', value, summary: 'sum' }]} />);
    await check(total).toBe(String(count - 1));
    for (const next of [5, 7]) {
      last.value = next;
      await expect.poll(total).toBe(String(count - 1 + next));
    }
  });

  test.each([
    ['flat', () => ({})],
    ['tree', () => ({ getParentKey: (part) => (part.id > 9 ? part.id % 10 : null), isHidden: () => false })],
  ])('inline functions in a %s table neither flicker nor render without end', async (_, hierarchy) => {
    const seen = [];
    function Own() {
      const { busy, rowCount, footer, tableProps, bodyProps } = useTable({
        items,
        getKey: (part) => part.id,
        columns: stocked({}, { summary: (values) => ({ toString: () => `${values.length} parts` }) }),
        filter: (part) => part.bin === 'A',
        sort: [{ column: 'stock', direction: 'desc' }],
        treeSummary: 'leaves',
        ...hierarchy(),
      });
      seen.push([busy, rowCount, footer.summary.cells.at(-1)?.text].join());
      return (
        <div {...tableProps} style={{ ...tableProps.style, width: 600, height: 100 }}>
          <div {...bodyProps} />
        </div>
      );
    }
    const { rerender } = render(<Own />);
    await vi.waitFor(() => expect(seen.at(-1)).toMatch(/^false,\d+,\d+ parts/), 10_000);
    await frames(30);
    const settled = seen.at(-1);
    seen.length = 0;
    rerender(<Own />);
    await frames(30);
    // StrictMode renders twice.
    expect(seen).toEqual([settled, settled]);
  });
});

test('inline columns with no functions of their own cost no pass over the rows', async () => {
  const rows = manyParts(1000);
  const items = { length: rows.length, at: vi.fn((index) => rows[index]) };
  const table = () => (
    <Parts
      items={items}
      search="Part"
      sort={[{ column: 'stock', direction: 'asc' }]}
      columns={[{ id: 'name' }, { id: 'stock', summary: 'sum' }]}
    />
  );
  const { rerender } = render(table());
  await frames();
  items.at.mockClear();
  rerender(table());
  await frames();
  expect(grid().ariaRowCount).toBe('1002');
  expect(items.at.mock.calls.length).toBeLessThan(rows.length / 2);
});

test('a new getChildren is heard in closed branches, by the filter and by the ticks', () => {
  const tree = (children, props) => (
    <Tree
      aria-label="Yard"
      items={['Shed']}
      getChildren={(name) => children[name]}
      style={{ height: 200 }}
      {...props}
    />
  );
  const ticks = { checkboxes: true, checked: ['Saw'] };
  const { rerender } = render(tree({ Shed: ['Saw'] }, ticks));
  expect(screen.getByRole('treeitem')).toHaveAttribute('aria-checked', 'true');
  rerender(tree({ Shed: ['Saw', 'Rake'] }, ticks));
  expect(screen.getByRole('treeitem')).toHaveAttribute('aria-checked', 'mixed');

  const filter = (name) => name === 'Hoe';
  rerender(tree({ Shed: ['Saw'] }, { filter }));
  rerender(tree({ Shed: ['Saw', 'Hoe'] }, { filter }));
  expect(screen.getAllByRole('treeitem').map((item) => item.textContent)).toEqual(['Shed', 'Hoe']);
});
