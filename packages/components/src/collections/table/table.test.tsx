import { createRef, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { RolltopProvider } from 'rolltop';
import { signal } from 'rolltop/core';
import { emulateMedia, frames, render, screen, takeLogged, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { rowAt, scrolledBy } from '#test/rows.js';
import { cell, grid, header, manyParts, names, partColumns, Parts, parts, selectedNames } from '#test/table.js';

const readSort = () =>
  [...grid().querySelectorAll('[aria-sort]')].map((element) => ({
    column: element.textContent.toLowerCase(),
    direction: element.ariaSort.replace('ending', ''),
  }));

const readKeys = () => selectedNames().map((name) => parts.find((part) => part.name === name).id);

conformance('Table', (props) => <Parts {...props} />, [
  { name: 'selection', values: [[1], [3]], change: () => userEvent.click(cell('Washer')), read: readKeys },
  {
    name: 'sort',
    values: [[], [{ column: 'bin', direction: 'asc' }]],
    change: () => userEvent.click(header('Bin')),
    read: readSort,
  },
]);

test.each([
  ['en-US', '1042.532'],
  ['de-DE', '1042,532'],
  ['ar-EG', '1042.532'],
])('in %s a plain number reads %s', (locale, text) => {
  render(
    <RolltopProvider locale={locale}>
      <Parts items={parts.slice(0, 1)} columns={[{ id: 'weight', value: () => 1042.532 }]} />
    </RolltopProvider>,
  );
  expect(screen.getByRole('gridcell').textContent).toBe(text);
});

test('draws fields, values, cells and headers, as text', () => {
  const columns = [
    { id: 'name', header: ({ sort }) => <b>Part, {sort}</b> },
    { id: 'label', value: (part) => `<i>${part.bin}</i>` },
    { id: 'stock', cell: ({ item, value }) => <u>{`${value} in ${item.bin}`}</u> },
    { id: 'since', value: () => new Date(2024, 3, 24), align: 'center' },
  ];
  render(<Parts items={parts.slice(0, 1)} columns={columns} defaultSort={[{ column: 'name', direction: 'asc' }]} />);
  expect(screen.getAllByRole('columnheader').map((each) => each.textContent)).toEqual([
    'Part, asc',
    'label',
    'stock',
    'since',
  ]);
  expect(screen.getAllByRole('gridcell').map((each) => [each.textContent, getComputedStyle(each).textAlign])).toEqual([
    ['Bolt M10', 'start'],
    ['<i>B</i>', 'start'],
    ['40 in B', 'end'],
    ['Apr 24, 2024', 'center'],
  ]);
});

test('flexible columns share what the fixed ones leave, and follow the box', async () => {
  render(<Parts columns={[{ id: 'name', flex: 3 }, { id: 'bin', width: 98 }, { id: 'stock' }]} />);
  const widths = () => screen.getAllByRole('columnheader').map((each) => each.offsetWidth);
  expect(widths()).toEqual([375, 98, 125]);
  grid().style.width = '900px';
  await expect.poll(widths).toEqual([600, 98, 200]);
  expect(grid().scrollWidth).toBe(grid().clientWidth);
});

test('the header stays while rows scroll, and rows give their true count and position', async () => {
  render(<Parts items={manyParts(5000)} striped />);
  const { top } = header('Name').getBoundingClientRect();
  grid().scrollTop = 90_000;
  await frames();
  expect(header('Name').getBoundingClientRect().top).toBe(top);
  expect(grid()).toHaveAttribute('aria-rowcount', '5001');
  expect(cell('Part 3000').parentElement).toHaveAttribute('aria-rowindex', '3002');
  const tints = [3000, 3001, 3002].map((index) => getComputedStyle(rowAt(index)).backgroundColor);
  expect([tints[0] === tints[1], tints[0] === tints[2]]).toEqual([false, true]);
});

test('new items, values and cells show at once, where the table stands', async () => {
  const items = manyParts(1000);
  const { rerender } = render(<Parts items={items} />);
  grid().scrollTop = 3000;
  await frames();
  rerender(
    <Parts
      items={items}
      columns={[
        { id: 'a', value: (part) => -part.id },
        { id: 'bin', cell: ({ item }) => `#${item.id}` },
      ]}
    />,
  );
  expect(rowAt(100)).toHaveTextContent('-100#100');
  rerender(<Parts items={items.map((part) => ({ ...part, name: `New ${part.id}` }))} />);
  expect(rowAt(100)).toHaveTextContent('New 100');
  expect(scrolledBy(grid(), 30)).toBe(3000);
});

test('a copy of the array shows an item that was changed in place', () => {
  const items = structuredClone(parts);
  const { rerender } = render(<Parts items={items} />);
  items[3].name = 'Adapter';
  rerender(<Parts items={[...items]} />);
  expect(names()[3]).toBe('Adapter');
});

test('a cell that reads a signal updates without its neighbours', async () => {
  const items = parts.map((part) => ({ ...part, price: signal(1) }));
  const price = vi.fn((part) => part.price.value);
  const name = vi.fn(({ value }) => value);
  render(
    <Parts
      items={items}
      columns={[
        { id: 'name', cell: name },
        { id: 'cost', value: price },
      ]}
    />,
  );
  await frames();
  vi.clearAllMocks();
  items[2].price.value = 99;
  await screen.findByText('99');
  expect(price.mock.calls).toEqual([[items[2]]]);
  expect(name).not.toHaveBeenCalled();
});

test('state in a custom cell stays with its item through a sort, and never passes to another', async () => {
  const Born = ({ id }) => `${useState(id)[0]}=${id}`;
  const columns = [
    {
      id: 'name',
      header: 'Name',
      cell: ({ item }) => (
        <>
          <Born id={item.id} />
          <input aria-label={item.name} />
        </>
      ),
    },
  ];
  const { rerender } = render(<Parts columns={columns} />);
  await userEvent.fill(screen.getByLabelText('Washer'), 'order more');
  await userEvent.click(header('Name'));
  expect(screen.getByLabelText('Washer')).toHaveValue('order more');
  rerender(<Parts columns={columns} items={manyParts(1000)} />);
  grid().scrollTop = 15_000;
  await frames();
  expect(rowAt(500)).toHaveTextContent('500=500');
});

test('shows an empty state in the language of its provider, or its own', () => {
  const { rerender } = render(
    <RolltopProvider locale="es">
      <Parts filter={() => false} />
    </RolltopProvider>,
  );
  expect(cell('No hay filas')).toBeVisible();
  rerender(<Parts items={[]} empty="Nothing in stock" />);
  expect(cell('Nothing in stock')).toBeVisible();
});

test("one plain rule restyles the space below the last row, and beats the kit's own", () => {
  render(
    <>
      <style>{'.rolltop-table-filler, [role=row] { background: rgb(1, 2, 3) }'}</style>
      <Parts defaultSelection={[0]} />
    </>,
  );
  const below = document.elementFromPoint(100, grid().getBoundingClientRect().bottom - 5);
  expect(below.getBoundingClientRect().top).toBe(rowAt(4).getBoundingClientRect().bottom);
  for (const element of [below, rowAt(0)]) expect(getComputedStyle(element).backgroundColor).toBe('rgb(1, 2, 3)');
});

test('a selected row stands out in forced colours', async () => {
  onTestFinished(() => emulateMedia({ forcedColors: null }));
  await emulateMedia({ forcedColors: 'active' });
  render(<Parts defaultSelection={[0]} />);
  expect(getComputedStyle(rowAt(0)).backgroundColor).not.toBe(getComputedStyle(grid()).backgroundColor);
  expect(getComputedStyle(rowAt(0)).color).not.toBe(getComputedStyle(rowAt(1)).color);
});

test('a server renders the first rows, sorted', () => {
  const html = renderToString(<Parts items={manyParts(1000)} defaultSort={[{ column: 'name', direction: 'desc' }]} />);
  expect(html.match(/Part \d+/g).slice(0, 2)).toEqual(['Part 999', 'Part 998']);
  expect(html).not.toContain('Part 900');
});

test('tells which item an element belongs to', () => {
  const api = createRef();
  render(<Parts apiRef={api} defaultSort={[{ column: 'name', direction: 'desc' }]} />);
  expect(api.current.itemOf(cell('Washer'))).toEqual({ item: parts[3], key: 3, index: 0 });
  expect([api.current.itemOf(header('Name')), api.current.itemOf(grid())]).toEqual([undefined, undefined]);
});

test('mistakes name the mend', () => {
  render(<Parts sort={[{ column: 'weight', direction: 'asc' }]} />);
  expect(takeLogged()).toEqual([
    expect.stringContaining('"weight", which does not exist. Use one of these ids: name, bin, stock'),
  ]);
  expect(() => render(<Parts columns={[...partColumns, { id: 'bin' }]} />)).toThrow('two columns have the id "bin"');
  expect(() => render(<Parts sort={[{ column: 'bin', direction: 'up' }]} />)).toThrow('Use "asc" or "desc"');
  expect(() => render(<Parts getKey={undefined} />)).toThrow('need getKey');
  takeLogged();
});

test('a header that reads a signal follows it', async () => {
  const unit = signal('kg');
  render(<Parts columns={[{ id: 'stock', header: () => `Stock in ${unit.value}` }]} />);
  unit.value = 'lb';
  await expect.poll(() => screen.getByRole('columnheader').textContent).toBe('Stock in lb');
});
