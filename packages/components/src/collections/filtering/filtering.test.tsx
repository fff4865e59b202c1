import { useState } from 'react';
import { columnFilters, Pagination } from 'rolltop';
import { expect, test, vi } from 'vitest';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { control, copied, editableColumns } from '#test/editing.js';
import { expectWhollyShown } from '#test/rows.js';
import { grid, header, manyParts, names, Parts, parts, selectedNames } from '#test/table.js';

const items = parts.map((part) => ({ ...part, due: part.stock && `2030-0${part.id + 1}-15` }));
const columns = [
  { id: 'name', header: 'Name', filter: columnFilters.text() },
  { id: 'bin', header: 'Bin', filter: columnFilters.values() },
  { id: 'stock', header: 'Stock', filter: columnFilters.number() },
  { id: 'due', header: 'Due', filter: columnFilters.date() },
];
const open = (label) => userEvent.click(screen.getByRole('button', { name: new RegExp(`^Filter by ${label}`) }));
const ticked = () => screen.queryAllByRole('option', { selected: true }).map((option) => option.textContent);

test('a text filter opens by key, ignores case and accents, keeps the caret, and is cleared', async () => {
  const onFiltersChange = vi.fn();
  render(<Parts items={items} columns={columns} onFiltersChange={onFiltersChange} />);
  await userEvent.keyboard('{Tab}{ArrowUp}{Control>}{Enter}{/Control}el{ArrowLeft}c');
  expect(names()).toEqual(['Éclisse']);
  expect(document.activeElement.selectionStart).toBe(2);
  expect(onFiltersChange).toHaveBeenLastCalledWith([{ column: 'name', type: 'text', text: 'ecl' }], {
    reason: 'input',
  });
  expect(header('Name')).not.toHaveAttribute('aria-sort');
  await userEvent.keyboard('{Tab}{Enter}{Escape}');
  expect(names()).toHaveLength(5);
  expect(header('Name')).toHaveFocus();
});

test('ranges include their ends, leave out blanks, and add up', async () => {
  render(<Parts items={items} columns={columns} />);
  await open('Stock');
  await userEvent.keyboard('{Tab}40');
  expect(names()).toEqual(['Bolt M10', 'bolt M8', 'Éclisse']);
  await open('Due');
  await userEvent.keyboard('3/15/2030');
  expect(names()).toEqual(['bolt M8', 'Éclisse']);
  await userEvent.fill(screen.getByLabelText('To'), '1/1/2030');
  expect(screen.getByLabelText('To')).toHaveAccessibleDescription(/before the start/);
});

test('a checklist unticks values, searches them, and Escape leaves the filter as it is', async () => {
  render(
    <Parts
      items={items}
      columns={[columns[0], { id: 'stock', header: 'Stock', filter: columnFilters.values() }]}
      selectionMode="multiple"
    />,
  );
  await open('Stock');
  expect(ticked()).toEqual(['5', '40', '300', '(Blank)']);
  await userEvent.click(screen.getByRole('option', { name: '(Blank)' }));
  await userEvent.keyboard('{Home} {Escape}');
  expect([names(), selectedNames(), screen.queryByRole('dialog')]).toEqual([
    ['Bolt M10', 'Washer', 'Éclisse'],
    [],
    null,
  ]);
  await open('Stock');
  expect(screen.getByRole('checkbox', { name: 'Select all' })).toBePartiallyChecked();
  await userEvent.keyboard('30{Enter}');
  expect([names(), ticked()]).toEqual([['Washer'], ['300']]);
});

test('a search finds each word in any column that shows, as it is written', () => {
  const written = [{ id: 'name' }, { id: 'bin', hidden: true }, { id: 'stock', format: (value) => `${value} pcs` }];
  const { rerender } = render(<Parts columns={written} search=" 40 PCS  bolt" />);
  expect(names()).toEqual(['Bolt M10']);
  rerender(<Parts columns={written} search="washer a" filter={({ stock }) => stock < 100} />);
  expect(names()).toEqual([]);
  rerender(<Parts columns={written} search="eclisse a" />);
  expect(names()).toEqual([]);
});

test('inline columns and filters around a lasting function cause no pass over a long table', async () => {
  const many = manyParts(20_000);
  const read = vi.fn((part) => part.bin);
  const table = () => (
    <Parts
      items={many}
      filters={[{ column: 'bin', type: 'text', text: 'a' }]}
      columns={[{ id: 'bin', value: read, summary: 'count' }]}
    />
  );
  const { rerender } = render(table());
  await screen.findByText('10,000');
  read.mockClear();
  rerender(table());
  await frames(5);
  expect(read.mock.calls.length).toBeLessThan(2000);
});

function Paged({ rows }) {
  const [page, setPage] = useState(0);
  const [count, setCount] = useState(0);
  return (
    <>
      <Parts
        items={rows}
        checkboxes
        defaultSort={[{ column: 'name', direction: 'asc' }]}
        pageSize={2}
        page={page}
        onRowCountChange={setCount}
      />
      <Pagination pageCount={Math.ceil(count / 2)} page={page} onPageChange={setPage} />
    </>
  );
}

test('pages cut the sorted rows, selection holds across them, and an emptied last page gives way', async () => {
  const { rerender } = render(<Paged rows={parts} />);
  const go = (name) => userEvent.click(screen.getByRole('button', { name }));
  await userEvent.click(screen.getByRole('checkbox', { name: 'Select bolt M8' }));
  await go(/3/);
  expect([names(), grid().ariaRowCount, screen.getByText('Washer').parentElement.ariaRowIndex]).toEqual([
    ['Washer'],
    '6',
    '6',
  ]);
  rerender(<Paged rows={parts.filter(({ name }) => name !== 'Washer')} />);
  expect(names()).toEqual(['Bolt M10', 'Éclisse']);
  await go(/1/);
  expect(selectedNames()).toEqual(['bolt M8']);
});

test('a checklist hands its column’s format the real values', async () => {
  const dated = parts.map((part) => ({ ...part, due: new Date(2030 + (part.id % 2), 0, 5) }));
  render(
    <Parts
      items={dated}
      columns={[
        columns[0],
        { id: 'due', header: 'Due', format: (date) => `In ${date.getFullYear()}`, filter: columnFilters.values() },
      ]}
    />,
  );
  await open('Due');
  await userEvent.click(screen.getByRole('option', { name: 'In 2030' }));
  expect(names()).toEqual(['Anchor', 'Washer']);
});

test.each([
  [1.5, 1],
  [NaN, 0],
  [-1, 0],
])('the page %d shows as page %d', (page, shown) => {
  render(<Parts pageSize={2} page={page} />);
  expect(names()).toEqual(parts.slice(shown * 2, shown * 2 + 2).map(({ name }) => name));
});

test('selecting all and copying take the matching rows of every page', async () => {
  const onSelectionChange = vi.fn();
  const page = (at) => (
    <Parts checkboxes pageSize={2} page={at} filter={({ id }) => id > 0} onSelectionChange={onSelectionChange} />
  );
  const all = () => screen.getByRole('checkbox', { name: 'Select all rows' });
  const { rerender } = render(page(0));
  await userEvent.click(all());
  expect([...onSelectionChange.mock.lastCall[0]]).toEqual([1, 2, 3, 4]);
  rerender(page(1));
  await userEvent.click(screen.getByRole('checkbox', { name: 'Select Washer' }));
  expect((await copied())['text/plain'].trim().split('\n')).toHaveLength(3);
  rerender(page(0));
  expect(all()).toBePartiallyChecked();
});

test('a row that is added or undone on another page brings that page', async () => {
  function Growing() {
    const [rows, setRows] = useState(() => manyParts(95));
    const [page, setPage] = useState(0);
    function onAdd() {
      setRows([...rows, { id: 95, name: 'New' }]);
      return 95;
    }
    return (
      <Parts
        items={rows}
        columns={editableColumns}
        onEdit={() => {}}
        onAdd={onAdd}
        pageSize={50}
        page={page}
        onPageChange={setPage}
      />
    );
  }
  render(<Growing />);
  await userEvent.click(screen.getByText('Part 1'));
  await userEvent.keyboard('Hook{Enter}');
  await userEvent.click(screen.getByText('Add row'));
  expect(document.activeElement).toHaveValue('New');
  expectWhollyShown(document.activeElement, grid());
  await userEvent.keyboard('{Escape}');
  // The first takes the step of the added row.
  await control('zz');
  expect(screen.getByText('Part 1')).toContainElement(document.activeElement);
});

test('a checklist in a tree lists the values of closed branches, and none that is hidden', async () => {
  const roots = [{ id: 9, name: 'Fasteners', bin: 'C', parts: [...parts, { id: 8, name: 'Secret', bin: 'X' }] }];
  render(<Parts items={roots} columns={columns} getChildren={(each) => each.parts} isHidden={({ id }) => id === 8} />);
  await open('Bin');
  expect(ticked()).toEqual(['A', 'B', 'C']);
});

test('clearing a filter also drops text that could not be read', async () => {
  render(<Parts items={items} columns={columns} />);
  await open('Stock');
  await userEvent.keyboard('1x');
  await userEvent.click(screen.getByRole('button', { name: 'Clear filter' }));
  expect(screen.getByLabelText('At least')).toHaveValue('');
});
