import { createRef } from 'react';
import { editors, RolltopProvider } from 'rolltop';
import { expect, test } from 'vitest';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { EditableParts, paste } from '#test/editing.js';
import { expectWhollyShown } from '#test/rows.js';
import { grid, manyParts, names, parts } from '#test/table.js';

const columns = [
  { id: 'name', header: 'Name', editor: editors.text() },
  { id: 'bin', header: 'Bin', editor: editors.text() },
  { id: 'stock', header: 'Stock', editor: editors.number(), rules: 'between:0,500', summary: 'sum' },
];
const notice = () => document.querySelector('.rolltop-collection-notice')?.textContent;
const changes = (log) => log.map(({ key, column, value }) => [key, column, value]);
const bolts = { filters: [{ column: 'name', type: 'text', text: 'bolt' }] };

function setUp(props) {
  const log = [];
  const api = createRef();
  const table = (more) => <EditableParts log={log} columns={columns} apiRef={api} {...props} {...more} />;
  const { rerender } = render(table());
  return { log, api, update: (more) => rerender(table(more)) };
}

/** Saves that end when the test says so. */
function heldSaves() {
  const saves = [];
  const save = () => new Promise((resolve, reject) => saves.push({ resolve, reject }));
  return { saves, save };
}

test.each([
  ['flat', {}],
  ['paged', { pageSize: 2 }],
  ['tree', { getParentKey: () => null }],
])('in a %s table, a row that no longer matches stays until the user leaves it', async (_, kind) => {
  const { log } = setUp({ ...bolts, ...kind });
  await userEvent.click(screen.getByText('Bolt M10'));
  await userEvent.keyboard('Rice{Tab}Bergen{Tab}');
  expect(changes(log)).toEqual([
    [0, 'name', 'Rice'],
    [0, 'bin', 'Bergen'],
  ]);
  expect(names()).toEqual(['Rice', 'bolt M8']);
  await userEvent.keyboard('7{Tab}');
  expect(names()).toEqual(['bolt M8']);
  await userEvent.keyboard('Bolt M6{Enter}');
  expect(changes(log).at(-1)).toEqual([2, 'name', 'Bolt M6']);
});

test('a nested row keeps its ancestors and its place', async () => {
  setUp({ ...bolts, getParentKey: ({ id }) => (id === 0 ? 1 : null) });
  await userEvent.click(screen.getByText('Bolt M10'));
  await userEvent.keyboard('Rice{Enter}');
  expect(names()).toEqual(['Anchor', 'Rice', 'bolt M8']);
  await userEvent.keyboard('{ArrowDown}');
  expect(names()).toEqual(['bolt M8']);
});

test.each([200, 20_000])('among %i sorted rows it stays too, and focus then stays in view', async (count) => {
  setUp({ initial: manyParts(count), sort: [{ column: 'name', direction: 'asc' }] });
  await userEvent.click(await screen.findByText('Part 2'));
  await userEvent.keyboard('Zinc{Enter}');
  await frames(20);
  expect(names().slice(0, 4)).toEqual(['Part 0', 'Part 1', 'Zinc', 'Part 3']);
  await userEvent.keyboard('{ArrowDown}');
  expect(names().slice(0, 4)).toEqual(['Part 0', 'Part 1', 'Part 3', 'Part 4']);
  expect(document.activeElement.closest('[role=gridcell]')).toHaveTextContent('Part 3');
  expectWhollyShown(document.activeElement, grid());
});

test('a double click on the next row edits that row, though the held one then goes', async () => {
  const { log } = setUp({ search: 'A' });
  await userEvent.click(screen.getByText('Anchor'));
  await userEvent.keyboard('Hook{Tab}C{Enter}');
  await userEvent.dblClick(screen.getByText('Washer'));
  await userEvent.keyboard('Spacer{Enter}');
  expect(changes(log).at(-1)).toEqual([3, 'name', 'Spacer']);
  expect(names()).toEqual(['Spacer', 'Éclisse']);
});

test('the row goes once focus leaves the table', async () => {
  setUp(bolts);
  render(<button>Elsewhere</button>);
  await userEvent.click(screen.getByText('Bolt M10'));
  await userEvent.keyboard('Rice');
  await userEvent.click(screen.getByRole('button'));
  await expect.poll(names).toEqual(['bolt M8']);
});

test('where the app itself takes the row away, the rest of the typing lands nowhere', async () => {
  const { log } = setUp({ arrange: (rows) => rows.filter(({ name }) => /bolt/i.test(name)) });
  await userEvent.click(screen.getByText('Bolt M10'));
  await userEvent.keyboard('Rice{Tab}Bergen{Enter}');
  expect(changes(log)).toEqual([[0, 'name', 'Rice']]);
  expect(notice()).toMatch(/has left the view/);
  await userEvent.keyboard('{ArrowRight}9{Enter}');
  expect(changes(log).at(-1)).toEqual([2, 'stock', 9]);
});

test('a cell that is being saved takes a new value, which stands whichever save ends last', async () => {
  const { saves, save } = heldSaves();
  const { log } = setUp({ save });
  await userEvent.click(screen.getByText('Anchor'));
  await userEvent.keyboard('Hook{Enter}Latch{Enter}');
  expect(log.map(({ previous, value }) => [previous, value])).toEqual([
    ['Anchor', 'Hook'],
    ['Hook', 'Latch'],
  ]);
  saves[1].resolve();
  await expect.poll(() => names()[1]).toBe('Latch');
  saves[0].resolve();
  await expect.poll(() => saves.length).toBe(3);
  saves[2].resolve();
  await frames();
  expect(names()[1]).toBe('Latch');
});

test('a save that ends does not take away what is being typed over it', async () => {
  const { saves, save } = heldSaves();
  const { log } = setUp({ save });
  await userEvent.click(screen.getByText('Anchor'));
  await userEvent.keyboard('Hook{Enter}La');
  saves[0].resolve();
  await frames();
  await userEvent.keyboard('tch{Enter}');
  expect(log.map(({ value }) => value)).toEqual(['Hook', 'Latch']);
});

test('Escape frees a cell whose save hangs, and a late failure is still told', async () => {
  const { saves, save } = heldSaves();
  const { api } = setUp({ save });
  await userEvent.click(screen.getByText('Anchor'));
  await userEvent.keyboard('Hook{Enter}{Escape}');
  expect([names()[1], api.current.getDrafts()]).toEqual(['Anchor', []]);
  expect(notice()).toMatch(/may still go through/);
  saves[0].reject(new Error('Offline.'));
  await expect.poll(notice).toMatch(/not saved. Offline/);
});

test('Escape also calls off rules that hang', async () => {
  const { promise, resolve } = Promise.withResolvers();
  const rules = { '~standard': { version: 1, vendor: 'test', validate: (value) => promise.then(() => ({ value })) } };
  const { log, api } = setUp({ columns: [{ id: 'name', editor: editors.text(), rules }] });
  await userEvent.click(screen.getByText('Anchor'));
  await userEvent.keyboard('Hook{Enter}{Escape}');
  resolve();
  await frames();
  expect([log, api.current.getDrafts()]).toEqual([[], []]);
});

test.each([
  ['its row is deleted', (rows) => rows.filter(({ id }) => id !== 3)],
  ['its cell changes from outside', (rows) => rows.map((row) => (row.id === 3 ? { ...row, stock: 301 } : row))],
])('a refused draft goes, with a notice, when %s', async (_, arrange) => {
  const { api, update } = setUp();
  await userEvent.click(screen.getByText('300'));
  await userEvent.keyboard('999{Enter}');
  await userEvent.click(screen.getByText('Anchor'));
  update({ search: 'Anchor', arrange: (rows) => rows.map((row) => ({ ...row })) });
  expect(api.current.getDrafts()).toHaveLength(1);
  update({ arrange });
  expect([api.current.getDrafts(), screen.queryByDisplayValue('999')]).toEqual([[], null]);
  expect(notice()).toMatch(/“999” was dropped/);
});

test.each(['\n', '\r\n'])('a text keeps its lines, ended by %j, and Alt+Enter adds one', async (end) => {
  const { log } = setUp({ initial: [{ ...parts[0], name: `Bolt${end}M10` }] });
  await userEvent.click(screen.getByText(/Bolt/));
  await userEvent.keyboard('{F2}0{Alt>}{Enter}{/Alt}zinc{Enter}');
  expect(log[0].value).toBe(['Bolt', 'M100', 'zinc'].join(end));
});

test.each(['120\n250\n', '5\t100.50'])('%j is not pasted into a cell, open or not', async (block) => {
  const { log } = setUp();
  await userEvent.click(screen.getByText('300'));
  await paste(block);
  expect(notice()).toMatch(/several cells/);
  await userEvent.keyboard('{Enter}');
  await paste(block);
  expect(screen.getByRole('alert')).toHaveTextContent(/several cells/);
  await userEvent.keyboard('{Enter}');
  expect(log).toEqual([]);
  await paste('120\r\n');
  await userEvent.keyboard('{Enter}');
  expect(changes(log)).toEqual([[3, 'stock', 120]]);
});

test('the filter of a hidden column is named in the footer, and cleared from there', async () => {
  setUp({
    defaultFilters: [{ column: 'bin', type: 'values', values: ['B'] }, ...bolts.filters],
    columns: [columns[0], { ...columns[1], hidden: true }],
    initial: [...parts, { id: 5, name: 'Eye bolt', bin: 'A' }],
  });
  const mark = screen.getByRole('gridcell', { name: 'Filtered by hidden columns: Bin Clear' });
  await userEvent.click(screen.getByText('bolt M8'));
  await userEvent.keyboard('{ArrowDown}');
  expect(mark).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  expect([names(), mark.isConnected]).toEqual([['Bolt M10', 'bolt M8', 'Eye bolt'], false]);
  expect(grid()).toContainElement(document.activeElement);
});

test('the old value, entered again after Escape, stands once the save that was given up has ended', async () => {
  const { saves, save } = heldSaves();
  setUp({ save });
  await userEvent.click(screen.getByText('Anchor'));
  await userEvent.keyboard('Hook{Enter}{Escape}Anchor{Enter}');
  expect(saves).toHaveLength(2);
  for (const { resolve } of saves) resolve();
  await frames();
  expect(names()[1]).toBe('Anchor');
});

test('Escape drops the draft of a cell that was locked meanwhile', async () => {
  const { api, update } = setUp();
  await userEvent.click(screen.getByText('Anchor'));
  await userEvent.keyboard('Hook');
  update({ editable: () => false });
  await userEvent.keyboard('{Escape}');
  expect(api.current.getDrafts()).toEqual([]);
});

test.each([
  ['typed', '1,250', '{Enter}', 1250],
  ['only opened', '{F2}', '{Backspace}5{Enter}', 2005],
])('a number that is %s keeps its value as the locale changes', async (_, before, after, expected) => {
  const log = [];
  const table = (locale) => (
    <RolltopProvider locale={locale}>
      <EditableParts
        log={log}
        initial={[{ id: 0, stock: 2000 }]}
        columns={[{ id: 'stock', editor: editors.number() }]}
      />
    </RolltopProvider>
  );
  const { rerender } = render(table('en-US'));
  await userEvent.click(screen.getByText('2,000'));
  await userEvent.keyboard(before);
  rerender(table('de-DE'));
  await userEvent.keyboard(after);
  expect(log.map(({ value }) => value)).toEqual([expected]);
});

test.each([
  ['4010{Enter}', '4010'],
  ['4010{Tab}', '4010'],
  ['Paid{Enter}', 'Paid'],
  ['Paid late{Enter}', 'Paid late'],
  ['Pending{Enter}', 'Pending'],
  ['P{ArrowDown}{Enter}', 'Paid'],
])('typing %s on a choice cell saves %s, once', async (keys, expected) => {
  const editor = editors.choice(['A', '4000', '4010', 'Paid late', 'Paid', 'Pending']);
  const { log } = setUp({ initial: [parts[1]], columns: [{ id: 'bin', editor }] });
  await userEvent.click(screen.getByText('A'));
  await userEvent.keyboard(keys);
  expect(log.map(({ value }) => value)).toEqual([expected]);
});

test('a number editor shows the texts of untyped data as they are', () => {
  const initial = ['n/a', '', '1200.5'].map((stock, id) => ({ id, stock }));
  setUp({ initial, columns: [columns[2]] });
  expect(names()).toEqual(['n/a', '', '1,200.5']);
});

test("a refused cell's message covers the next row only while that cell is in hand", async () => {
  render(<EditableParts />);
  const isShown = () => document.querySelector('.rolltop-editing-message').getBoundingClientRect().height > 10;
  await userEvent.click(screen.getByText('300'));
  await userEvent.keyboard('900{Enter}');
  expect(isShown()).toBe(true);
  await userEvent.click(screen.getByText('Bolt M10'));
  expect(isShown()).toBe(false);
  await userEvent.hover(document.querySelector('[data-status=refused]'));
  expect(isShown()).toBe(true);
  await userEvent.hover(screen.getByText('Bolt M10'));
  await userEvent.keyboard('{End}{ArrowDown}{ArrowDown}{ArrowDown}');
  expect(isShown()).toBe(true);
});

test("a failed save's message shows until focus moves on", async () => {
  render(<EditableParts save={() => new Promise((_, reject) => setTimeout(reject, 100, new Error('Offline.')))} />);
  await userEvent.click(screen.getByText('Bolt M10'));
  await userEvent.keyboard('Hook{Enter}');
  await userEvent.hover(screen.getByText('Washer'));
  const height = () => document.querySelector('.rolltop-editing-message')?.getBoundingClientRect().height;
  await expect.poll(height).toBeGreaterThan(10);
  await userEvent.keyboard('{ArrowDown}');
  expect(height()).toBe(1);
});

test.each(['{Delete}', '{Backspace}'])('%s starts an edit with the text cleared', async (key) => {
  const log = [];
  render(<EditableParts log={log} />);
  await userEvent.click(screen.getByText('300'));
  await userEvent.keyboard(`${key}{Enter}`);
  await expect.poll(() => log).toMatchObject([{ key: 3, value: null }]);
});
