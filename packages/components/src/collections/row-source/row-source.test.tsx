import { createRef } from 'react';
import { editors, List } from 'rolltop';
import { expect, test, vi } from 'vitest';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { control, copied } from '#test/editing.js';
import { cell, grid, header, manyParts, names, Parts, selectedNames } from '#test/table.js';

const all = manyParts(10_000);

function answer({ start, count, sort, filters }) {
  const rows = all.filter(({ bin }) => filters.every(({ text }) => bin === text));
  if (sort[0]) rows.reverse();
  return { rows: rows.slice(start, start + count), total: rows.length };
}

/** A server that answers when the test says so. */
function heldServer() {
  const calls = [];
  const load = (request) =>
    new Promise((resolve, reject) =>
      calls.push({ ...request, reply: () => resolve(answer(request)), fail: () => reject(new Error('down')) }),
    );
  return { calls, load, call: (at) => vi.waitUntil(() => calls[at], 5000) };
}
const Remote = (props) => <Parts items={undefined} load={async (request) => answer(request)} {...props} />;
const tick = (name) => userEvent.click(screen.getByRole('checkbox', { name: `Select ${name}` }));

test('shows placeholders, fetches only what is in view, and aborts what has left it', async () => {
  const { calls, load, call } = heldServer();
  const isDisabled = (part) => part.name.endsWith('!');
  render(
    <Remote
      load={load}
      isDisabled={isDisabled}
      checkboxes
      columns={[{ id: 'name', cell: ({ value }) => value.trim() }]}
    />,
  );
  expect(screen.getAllByRole('row', { name: 'Loading' }).length).toBeGreaterThan(3);
  expect([grid().ariaRowCount, grid().ariaBusy]).toEqual(['-1', 'true']);
  (await call(0)).reply();
  await screen.findByText('Part 0');
  expect(grid().ariaRowCount).toBe('10001');
  grid().scrollTop = 30 * 5050;
  await call(1);
  grid().scrollTop = 30 * 7050;
  (await call(2)).reply();
  await screen.findByText('Part 7050');
  expect(calls.map(({ start, signal }) => [start, signal.aborted])).toEqual([
    [0, false],
    [5000, true],
    [7000, false],
  ]);
});

test.each([
  ['all rows', {}, 0],
  ['a page', { pageSize: 50, page: 3 }, 150],
])('after selecting all, selectedRows lists the loaded ones among %s', async (_, paging, first) => {
  const apiRef = createRef();
  render(<Remote checkboxes apiRef={apiRef} {...paging} />);
  await screen.findByText(`Part ${first}`);
  await tick('all rows');
  await tick(`Part ${first + 1}`);
  const rows = apiRef.current.selectedRows();
  expect(rows.slice(0, 2).map(({ item, index }) => [item.name, index])).toEqual([
    [`Part ${first}`, 0],
    [`Part ${first + 2}`, 2],
  ]);
  expect(rows).toHaveLength((paging.pageSize ?? 100) - 1);
});

test('a sort aborts the load under way, whose reply is ignored', async () => {
  const { load, call } = heldServer();
  render(<Remote load={load} />);
  const old = await call(0);
  await userEvent.click(header('Name'));
  (await call(1)).reply();
  await screen.findByText('Part 9999');
  old.reply();
  await frames();
  expect([old.signal.aborted, names()[0]]).toEqual([true, 'Part 9999']);
});

test('a failed window offers a retry, by click and by key', async () => {
  const { load, call } = heldServer();
  const onLoadError = vi.fn();
  render(<Remote load={load} onLoadError={onLoadError} />);
  (await call(0)).fail();
  await userEvent.click(await screen.findByText('Retry'));
  (await call(1)).fail();
  await screen.findByText('Retry');
  await userEvent.keyboard('{Enter}');
  (await call(2)).reply();
  await screen.findByText('Part 0');
  expect(cell('Part 0').parentElement).toContainElement(document.activeElement);
  expect(onLoadError).toHaveBeenCalledTimes(2);
});

test('all selected is the query less the unticked keys, and holds under other filters', async () => {
  const onSelectionChange = vi.fn();
  const filters = [{ column: 'bin', type: 'text', text: 'A' }];
  const { rerender } = render(<Remote checkboxes filters={filters} onSelectionChange={onSelectionChange} />);
  await screen.findByText('Part 0');
  await tick('all rows');
  await tick('Part 2');
  const [selection] = onSelectionChange.mock.lastCall;
  expect([selection.size, selection.all]).toEqual([4999, [{ filters, search: '', except: [2], without: [] }]]);
  expect(screen.getByRole('checkbox', { name: 'Select all rows' })).toBePartiallyChecked();
  rerender(<Remote checkboxes filters={[]} onSelectionChange={onSelectionChange} />);
  await screen.findByText('Part 1');
  expect(selectedNames().slice(0, 3)).toEqual(['Part 0', 'Part 4', 'Part 6']);
  expect(onSelectionChange).toHaveBeenCalledTimes(2);
  await tick('Part 1');
  expect(JSON.parse(JSON.stringify(onSelectionChange.mock.lastCall[0]))).toEqual({
    all: [{ filters, search: '', except: [2], without: [] }],
    keys: [1],
  });
  expect(await copied()).toEqual({});
  expect(screen.getAllByText(/not loaded/)[0]).toBeVisible();
});

test('a range fetches the rows in between, up to its limit', async () => {
  const api = createRef();
  const onSelectionChange = vi.fn();
  render(<Remote selectionMode="multiple" apiRef={api} onSelectionChange={onSelectionChange} />);
  await userEvent.click(await screen.findByText('Part 1'));
  api.current.scrollTo(650);
  await userEvent.click(await screen.findByText('Part 650'), { modifiers: ['Shift'] });
  await expect.poll(() => onSelectionChange.mock.lastCall[0].size).toBe(650);
  expect(onSelectionChange.mock.lastCall[0].has(333)).toBe(true);
  await userEvent.keyboard('{Shift>}{Control>}{End}{/Control}{/Shift}');
  expect(screen.getAllByText(/at most 2,000 rows/)[0]).toBeVisible();
});

test('reload keeps the rows in view until the new ones arrive, and pages fetch their own', async () => {
  const { calls, load, call } = heldServer();
  const api = createRef();
  const { rerender } = render(<Remote load={load} apiRef={api} pageSize={5} />);
  (await call(0)).reply();
  await screen.findByText('Part 4');
  api.current.reload();
  await call(1);
  expect(names()).toHaveLength(5);
  rerender(<Remote load={load} pageSize={5} page={100} />);
  (await call(2)).reply();
  await expect.poll(() => names()[0]).toBe('Part 500');
  expect(calls).toHaveLength(3);
});

test('a List with no total grows to its end, and selects all as the query', async () => {
  const onSelectionChange = vi.fn();
  const load = async ({ start, count }) => ({ rows: all.slice(start, Math.min(start + Math.min(count, 30), 230)) });
  render(
    <List
      aria-label="Parts"
      load={load}
      getKey={(part) => part.id}
      getLabel={(part) => part.name}
      selectionMode="multiple"
      onSelectionChange={onSelectionChange}
      style={{ height: 200 }}
    />,
  );
  expect(await screen.findByRole('option', { name: 'Part 0' })).toHaveAttribute('aria-setsize', '-1');
  await userEvent.tab();
  for (const name of ['Part 107', 'Part 207', 'Part 229']) {
    await userEvent.keyboard('{End}');
    await expect.poll(() => document.activeElement.textContent).toBe(name);
  }
  expect(document.activeElement).toHaveAttribute('aria-setsize', '230');
  await control('a');
  expect(onSelectionChange.mock.lastCall[0].size).toBe(230);
});

const inBin = (text) => [{ column: 'bin', type: 'text', text }];

test('selecting all keeps what was selected under other filters, and counts no row twice', async () => {
  const onSelectionChange = vi.fn();
  const under = (filters) => <Remote checkboxes filters={filters} onSelectionChange={onSelectionChange} />;
  const last = () => onSelectionChange.mock.lastCall[0];
  const { rerender } = render(under([]));
  grid().scrollTop = await screen.findByText('Part 0').then(() => 30 * 5000);
  await screen.findByText('Part 5002');
  await tick('Part 5002');
  rerender(under(inBin('A')));
  await screen.findByText('Part 0');
  await tick('all rows');
  expect([last().size, last().approximate]).toEqual([5000, false]);
  rerender(under(inBin('B')));
  await screen.findByText('Part 1');
  await tick('all rows');
  expect(last().all.map(({ filters }) => filters)).toEqual([inBin('A'), inBin('B')]);
  rerender(under([]));
  await screen.findByText('Part 0');
  expect(selectedNames()).toEqual(names());
});

test('unticking all under a filter takes those rows out of a wider selection', async () => {
  const onSelectionChange = vi.fn();
  const under = (filters) => <Remote checkboxes filters={filters} onSelectionChange={onSelectionChange} />;
  const { rerender } = render(under([]));
  await screen.findByText('Part 0');
  await tick('all rows');
  rerender(under(inBin('B')));
  await screen.findByText('Part 1');
  expect(screen.getByRole('checkbox', { name: 'Select all rows' })).toBeChecked();
  await tick('all rows');
  expect([onSelectionChange.mock.lastCall[0].size, selectedNames()]).toEqual([5000, []]);
  rerender(under([]));
  await screen.findByText('Part 0');
  expect(selectedNames().slice(0, 2)).toEqual(['Part 0', 'Part 2']);
});

test('an edit that awaits reload is pending until the fresh row shows', async () => {
  const api = createRef();
  const fresh = Promise.withResolvers();
  let name = 'Part 0';
  async function load() {
    if (name !== 'Part 0') await fresh.promise;
    return { rows: [{ id: 0, name }], total: 1 };
  }
  async function onEdit({ value }) {
    name = value;
    await api.current.reload();
  }
  render(<Remote load={load} onEdit={onEdit} apiRef={api} columns={[{ id: 'name', editor: editors.text() }]} />);
  await userEvent.click(await screen.findByText('Part 0'));
  await userEvent.keyboard('Hook{Enter}');
  await frames(5);
  expect(screen.queryByText('Part 0')).toBeNull();
  fresh.resolve();
  await expect.poll(names).toEqual(['Hook']);
  expect(grid().querySelector('[data-status=pending]')).toBeNull();
});

test('sorting an empty result does not leave the table busy', async () => {
  render(<Remote filters={inBin('Z')} />);
  await screen.findByText('No rows');
  await userEvent.click(header('Name'));
  await expect.poll(() => grid().ariaBusy).toBeNull();
});

test('a range and a copy reach across pages', async () => {
  const { rerender } = render(<Remote selectionMode="multiple" pageSize={5} />);
  await userEvent.click(await screen.findByText('Part 3'));
  rerender(<Remote selectionMode="multiple" pageSize={5} page={40} />);
  await userEvent.click(await screen.findByText('Part 201'), { modifiers: ['Shift'] });
  await expect.poll(selectedNames).toEqual(['Part 200', 'Part 201']);
  expect((await copied())['text/plain'].trim().split('\n')).toHaveLength(199);
});

test('a reload that fails takes the old total away with the old rows', async () => {
  const api = createRef();
  const load = vi.fn().mockResolvedValueOnce({ rows: all.slice(0, 2), total: 2, summaries: { stock: 6 } });
  load.mockRejectedValue(new Error('down'));
  render(<Remote load={load} apiRef={api} columns={[{ id: 'stock', summary: 'sum' }]} />);
  await screen.findByText('Total');
  await api.current.reload();
  await expect.poll(() => screen.queryByText('Total')).toBeNull();
});

test('a Shift range over rows that failed asks for them again', async () => {
  let isDown = true;
  async function load(request) {
    if (isDown && request.start === 100) throw new Error('down');
    return answer(request);
  }
  const onSelectionChange = vi.fn();
  render(<Remote load={load} selectionMode="multiple" onSelectionChange={onSelectionChange} />);
  await userEvent.click(await screen.findByText('Part 1'));
  grid().scrollTop = 30 * 250;
  const extend = async () => userEvent.click(await screen.findByText('Part 253'), { modifiers: ['Shift'] });
  await extend();
  await expect.poll(() => document.querySelector('.rolltop-collection-notice')).not.toBeNull();
  isDown = false;
  await extend();
  await expect.poll(() => onSelectionChange.mock.lastCall[0].size).toBe(253);
});

test('a total of two billion shows its rows, as a list of unknown length', async () => {
  render(<Remote load={async (request) => ({ ...answer(request), total: 2e9 })} />);
  await screen.findByText('Part 0');
  expect(grid().ariaRowCount).toBe('-1');
});
