import { createRef } from 'react';
import { ColumnMenu, RolltopProvider, Table } from 'rolltop';
import { describe, expect, test, vi } from 'vitest';
import { frames, mouse, render, screen, userEvent } from '#test/browser.js';
import { viewOf } from '#test/rows.js';
import { cell, grid, header, names, partColumns, Parts } from '#test/table.js';
import fixture from '../../../../../core/src/collections/table/fixtures/version-1.json';

const order = () =>
  screen.getAllByRole('columnheader').map((each) => each.querySelector('.rolltop-table-heading').textContent);
const box = (element) => element.getBoundingClientRect();
const widthOf = (name) => Math.round(box(header(name)).width);
const middleOf = (element) => [box(element).left + box(element).width / 2, box(element).top + box(element).height / 2];
const withMenu = { renderColumnMenu: (column) => <ColumnMenu column={column} /> };

async function hold(element, dx) {
  const [x, y] = middleOf(element);
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + dx / 2, y);
  await mouse.move(x + dx, y);
}

function Wide({ change = {}, ...props }) {
  const columns = Array.from({ length: 30 }, (_, at) => ({
    id: `c${at}`,
    width: 120,
    value: (row) => `${row}:${at}`,
    ...change[at],
  }));
  return (
    <Table
      aria-label="Wide"
      items={[0, 1, 2]}
      columns={columns}
      style={{ width: 480, height: 200, margin: 'auto' }}
      {...props}
    />
  );
}

describe.each([
  ['ltr', 1, 'ArrowRight'],
  ['rtl', -1, 'ArrowLeft'],
])('in %s', (direction, sign, forward) => {
  const show = (table) => render(<RolltopProvider direction={direction}>{table}</RolltopProvider>);
  const resizer = (name) => header(name).querySelector('.rolltop-table-resizer');

  test('an edge follows the pointer, reports once, does not sort, and Escape puts it back', async () => {
    const onChange = vi.fn();
    show(<Parts onColumnLayoutChange={onChange} />);
    const name = widthOf('Name');
    const bin = widthOf('Bin');
    await hold(resizer('Bin'), -60 * sign);
    expect([widthOf('Name'), widthOf('Bin')]).toEqual([name, bin - 60]);
    await mouse.up();
    expect(onChange).toHaveBeenCalledExactlyOnceWith(
      [{ id: 'name', width: name }, { id: 'bin', width: bin - 60 }, { id: 'stock' }],
      { reason: 'resize' },
    );
    await hold(resizer('Bin'), 40 * sign);
    await userEvent.keyboard('{Escape}');
    await mouse.up();
    expect(widthOf('Bin')).toBe(bin - 60);
    expect(header('Bin')).not.toHaveAttribute('aria-sort');
  });

  test('keys resize and move a column, and focus goes with it', async () => {
    show(<Parts />);
    const width = widthOf('Name');
    await userEvent.keyboard(
      `{Tab}{ArrowUp}{Alt>}{${forward}}{/Alt}{Shift>}{${forward}}{${forward}}{${forward}}{/Shift}`,
    );
    expect([order(), widthOf('Name')]).toEqual([['Bin', 'Stock', 'Name'], width + 16]);
    expect(header('Name')).toHaveFocus();
  });

  test('the first of 30 columns reaches the end in one drag', async () => {
    const onChange = vi.fn();
    show(<Wide onColumnLayoutChange={onChange} />);
    await hold(header('c0'), 460 * sign);
    await expect.poll(() => header('c0').ariaColIndex, { timeout: 10_000 }).toBe('30');
    await mouse.up();
    expect(onChange).toHaveBeenCalledOnce();
    expect(onChange.mock.calls[0][0].slice(-2)).toEqual([{ id: 'c29' }, { id: 'c0' }]);
    expect(header('c0')).toHaveFocus();
    expect(header('c0')).not.toHaveAttribute('aria-sort');
  });

  test('pinned columns stay at their sides, and focus never hides beneath them', async () => {
    show(<Wide change={{ 5: { pinned: 'start' }, 6: { pinned: 'end' } }} />);
    const [start, end] = sign > 0 ? ['left', 'right'] : ['right', 'left'];
    const expectPinned = () => {
      expect(box(cell('1:5'))[start]).toBeCloseTo(viewOf(grid())[start], 0);
      expect(box(cell('1:6'))[end]).toBeCloseTo(viewOf(grid())[end], 0);
    };
    expectPinned();
    await userEvent.tab();
    for (const keys of [`{${forward}}`.repeat(12), `{${sign > 0 ? 'ArrowLeft' : 'ArrowRight'}}`.repeat(5)]) {
      await userEvent.keyboard(keys);
      expectPinned();
      expect(document.elementFromPoint(...middleOf(document.activeElement))).toBe(document.activeElement);
    }
  });
});

test('a double click on the edge fits the widest cell', async () => {
  render(
    <Parts
      items={[{ id: 0, name: 'A very long name that does not fit' }]}
      columns={[{ id: 'name', width: 60 }, { id: 'bin' }]}
    />,
  );
  await userEvent.dblClick(header('name').querySelector('.rolltop-table-resizer'));
  const { scrollWidth, clientWidth } = cell(/very long/);
  expect(scrollWidth).toBe(clientWidth);
  expect(clientWidth).toBeLessThan(280);
  expect(clientWidth).toBeGreaterThan(150);
});

test('resizing and moving can be turned off', async () => {
  render(<Parts resizable={false} reorderable={false} />);
  expect(document.querySelector('.rolltop-table-resizer')).toBeNull();
  await hold(header('Name'), 300);
  await mouse.up();
  expect(order()).toEqual(['Name', 'Bin', 'Stock']);
});

test('the column menu sorts, pins, hides, shows and resets, by keyboard', async () => {
  render(<Parts {...withMenu} />);
  async function choose(typed) {
    await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}');
    await userEvent.keyboard(`${typed}{Enter}`);
    await frames();
  }
  await userEvent.keyboard('{Tab}{ArrowUp}');
  await choose('{ArrowDown}');
  expect(names()[0]).toBe('Washer');
  await choose('{ArrowDown}{ArrowDown}{ArrowDown}');
  expect(order()).toEqual(['Bin', 'Stock', 'Name']);
  expect(header('Name')).toHaveFocus();
  await userEvent.keyboard('{Home}');
  await choose('h');
  expect(order()).toEqual(['Stock', 'Name']);
  expect(header('Stock')).toContainElement(document.activeElement);
  await choose('c{ArrowRight}');
  expect(order()).toEqual(['Bin', 'Stock', 'Name']);
  expect(screen.getByRole('menuitemcheckbox', { name: 'Bin' })).toBeChecked();
  await userEvent.keyboard('{Escape}{Escape}');
  await choose('r');
  expect(order()).toEqual(['Name', 'Bin', 'Stock']);
});

test('groups span their columns, and count as a row', () => {
  render(<Parts columns={partColumns.map((column, at) => ({ ...column, group: at > 0 ? 'Storage' : undefined }))} />);
  expect(header('Storage')).toHaveAttribute('aria-colspan', '2');
  expect([box(header('Storage')).left, box(header('Storage')).right]).toEqual([
    box(header('Bin')).left,
    box(header('Stock')).right,
  ]);
  expect([grid().ariaRowCount, cell('Bolt M10').parentElement.ariaRowIndex]).toEqual(['7', '3']);
});

test('a hidden header takes no room and no focus, and a column can head the rows', async () => {
  render(<Parts hideHeader columns={[{ id: 'name', rowHeader: true }, { id: 'bin' }]} />);
  await userEvent.keyboard('{Tab}{ArrowUp}');
  const first = screen.getByRole('rowheader', { name: 'Bolt M10' });
  expect(first).toHaveFocus();
  expect(box(first).top).toBe(box(grid()).top + 1);
});

test('a stored state loads though the app has dropped columns and added one, and arrives late', () => {
  const api = createRef();
  const { rerender } = render(<Parts columns={[]} defaultState={fixture} apiRef={api} />);
  rerender(
    <Parts
      columns={[...partColumns.slice(0, 1), { id: 'id', header: 'Number' }, ...partColumns.slice(1)]}
      defaultState={fixture}
      apiRef={api}
    />,
  );
  expect(order()).toEqual(['Stock', 'Name', 'Number']);
  expect([widthOf('Stock'), widthOf('Name'), names()]).toEqual([90, 220, ['40', '5']]);
  expect(api.current.getState()).toEqual(fixture);
});

test('each change gives the whole state, and setState puts one back', async () => {
  const api = createRef();
  const states = [];
  render(<Parts apiRef={api} onStateChange={(state) => states.push(JSON.stringify(state))} />);
  await userEvent.keyboard('{Tab}{ArrowUp}{Enter}{Shift>}{ArrowRight}{/Shift}{Enter}');
  api.current.setState(JSON.parse(states[0]));
  await expect.poll(order).toEqual(['Name', 'Bin', 'Stock']);
  expect(names()[0]).toBe('Anchor');
  expect(JSON.parse(states[2])).toEqual({
    version: 1,
    columns: [{ id: 'bin' }, { id: 'name' }, { id: 'stock' }],
    sort: [{ column: 'name', direction: 'desc' }],
    filters: [],
  });
});
