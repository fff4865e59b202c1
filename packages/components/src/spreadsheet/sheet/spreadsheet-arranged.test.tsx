import { expect, test } from 'vitest';
import { frames, screen, userEvent } from '#test/browser.js';
import { cell, centreOf, drag, header, range, showSheet } from '#test/sheet.js';

const choose = async (name) => userEvent.click(await screen.findByRole('menuitem', { name }));
const withControl = (keys) => userEvent.keyboard(`{Control>}${keys}{/Control}`);
const columnOf = (sheet, column, count) => Array.from({ length: count }, (_, row) => sheet.getValue(row, column));
const PORTS = [
  ['Port', 'Note', 'Fee'],
  ['Vigo', 'a', 4],
  ['Oslo', 'b', 3],
  ['Riga', 'c', 2],
  ['Cork', 'd', 1],
];

/** Shows Cork, Oslo and Vigo below a frozen header, without their notes. */
function arrange(sheet) {
  sheet.setFilterRow(0);
  sheet.freezeRows([0]);
  sheet.freezeColumns([0]);
  sheet.hideColumns([1]);
  sheet.sort(0);
  sheet.setFilter(0, ['Cork', 'Oslo', 'Vigo']);
}

test.each([
  ['ltr', 1],
  ['rtl', 1.5],
  ['rtl', 0.6],
])('a drag, a copy, a paste and a fill reach only what shows (%s, zoom %s)', async (dir, zoom) => {
  const { sheet, selected } = await showSheet({ values: PORTS, locale: 'de-DE' }, { dir, zoom }, arrange);
  await drag(centreOf(cell(1, 0)), centreOf(cell(3, 1)));
  expect(selected().ranges).toEqual([range(1, 0, 3, 2)]);
  await withControl('c');
  await userEvent.click(cell(1, 2));
  await withControl('v');
  expect(columnOf(sheet, 3, 5)).toEqual([null, 'Vigo', 'Oslo', null, 'Cork']);
  await withControl('z');
  await userEvent.click(cell(1, 1));
  await userEvent.keyboard('1,5{Enter}2{Enter}{ArrowUp}{Shift>}{ArrowUp}{/Shift}');
  await drag(centreOf(document.querySelector('[data-part=fill]')), centreOf(cell(3, 1)));
  expect(columnOf(sheet, 2, 5)).toEqual(['Fee', 2.5, 2, 2, 1.5]);
  await withControl('zzzz');
  expect([columnOf(sheet, 2, 5), sheet.getFilter(0)]).toEqual([['Fee', 4, 3, 2, 1], null]);
});

test('rows are inserted and deleted where they show', async () => {
  const { sheet } = await showSheet({ values: PORTS }, {}, arrange);
  const shown = () => [1, 2, 3, 4].map((row) => cell(row, 0).textContent);
  await userEvent.click(header('rowheader', '5'), { button: 'right' });
  await choose('Insert below');
  expect(shown()).toEqual(['Cork', '', 'Oslo', 'Vigo']);
  await withControl('z');
  await drag(centreOf(header('rowheader', '3')), centreOf(header('rowheader', '2')));
  await userEvent.click(header('rowheader', '3'), { button: 'right' });
  await choose('Delete rows');
  expect(columnOf(sheet, 0, 4)).toEqual(['Port', 'Riga', 'Cork', null]);
});

test('the menu does not merge over a value that is hidden', async () => {
  const { sheet } = await showSheet({ values: [['a'], ['b']] }, {}, (each) => each.hideRows([1]));
  await userEvent.keyboard('{Shift>}{ArrowDown}{F10}{/Shift}');
  await choose('Merge cells');
  expect(screen.getByRole('alert')).toHaveTextContent('A2, which is hidden');
  expect([sheet.merges, sheet.getValue(1, 0)]).toEqual([[], 'b']);
});

test('undo shows the merge that it restores, though its first row is hidden', async () => {
  const prepare = (sheet) => [sheet.merge(range(0, 0, 3)), sheet.hideRows([0])];
  const { selected } = await showSheet({}, {}, prepare);
  await userEvent.keyboard('x{Enter}{PageDown}{PageDown}');
  await withControl('z');
  expect(selected().ranges).toEqual([range(0, 0, 2)]);
});

test('the clipboard keys of a layout without Latin letters are left to the browser', async () => {
  await showSheet();
  const press = { key: 'м', code: 'KeyV', ctrlKey: true, bubbles: true, cancelable: true };
  expect(document.activeElement.dispatchEvent(new KeyboardEvent('keydown', press))).toBe(true);
});

test('undo takes back a filter that left nothing to show', async () => {
  const { sheet } = await showSheet({ rowCount: 2, values: [['a'], ['b']] }, {}, (each) => each.setFilterRow('header'));
  await userEvent.click(screen.getByRole('button', { name: 'Sort and filter A' }));
  await userEvent.click(await screen.findByRole('checkbox', { name: /all/i }));
  expect(sheet.viewRowCount).toBe(0);
  await userEvent.keyboard('{Escape}');
  await frames();
  await withControl('z');
  await userEvent.keyboard('z{Enter}');
  expect([sheet.viewRowCount, sheet.getValue(0, 0)]).toEqual([2, 'z']);
});

test('typing goes on in the sheet after a filter or a sort has taken the active row away', async () => {
  const { sheet } = await showSheet({ values: PORTS.slice(1) }, {}, (each) => each.setFilterRow('header'));
  await userEvent.click(screen.getByRole('button', { name: 'Sort and filter A' }));
  await userEvent.click(await screen.findByRole('option', { name: 'Vigo' }));
  await userEvent.keyboard('{Escape}x{Enter}');
  await userEvent.click(screen.getByRole('button', { name: 'Sort and filter C' }));
  await userEvent.click(await screen.findByRole('button', { name: 'Sort descending' }));
  await userEvent.keyboard('y{Enter}');
  expect(columnOf(sheet, 0, 4)).toEqual(['Vigo', 'x', 'y', 'Cork']);
});

test.each(['ltr', 'rtl'])('a merge in the frozen corner stays on top of what scrolls by (%s)', async (dir) => {
  const { sheet, api } = await showSheet({ values: [['Port']] }, { dir }, (each) => {
    each.merge(range(0, 0, 2, 1));
    each.merge(range(0, 3, 2, 2));
    each.freezeColumns([0, 1]);
  });
  // Rows that are mounted again have changed places among the elements.
  for (const top of [400, 30, 0]) {
    api.setScrollOffset({ top });
    await frames();
  }
  sheet.freezeRows([0, 1]);
  api.setScrollOffset({ top: 300, start: 200 });
  await frames();
  const corner = screen.getByRole('gridcell', { name: 'Port' });
  const [x, y] = centreOf(corner);
  const hits = () => [-10, 10].map((down) => document.elementFromPoint(x, y + down).closest('[role=gridcell]'));
  await expect.poll(hits).toEqual([corner, corner]);
  expect(document.elementFromPoint(...centreOf(cell(1, 1)))).toBe(cell(1, 1));
  await userEvent.keyboard('Quay{Enter}');
  expect(sheet.getValue(0, 0)).toBe('Quay');
});

test('a filter on a hidden column is marked, and a button or the menu clears it', async () => {
  const { sheet } = await showSheet({ values: PORTS }, {}, arrange);
  expect(screen.queryByText(/hidden filter/)).toBeNull();
  await userEvent.click(header('columnheader', 'A'), { button: 'right' });
  await choose('Hide columns');
  expect(screen.getByText('A hidden filter applies to Port.')).toBeVisible();
  await userEvent.click(screen.getByRole('button', { name: 'Clear the hidden filter' }));
  expect([sheet.getFilter(0), screen.queryByText(/hidden filter/)]).toEqual([null, null]);
  await withControl('z');
  expect(sheet.getFilter(0)).toHaveLength(3);
  await userEvent.keyboard('{Shift>}{F10}{/Shift}');
  await choose('Clear the hidden filter');
  expect(sheet.getFilter(0)).toBeNull();
});

test.each([
  ['the user’s filter and sort', () => {}],
  ['a sort that the app runs after each edit', (sheet) => sheet.sort(0)],
  ['a filter that the app runs after each edit', (sheet) => sheet.setFilter(0, ['Cork', 'Oslo', 'Vigo'])],
])('under %s, the cells typed along a row land on one record', async (_, rerun) => {
  const { sheet } = await showSheet({ values: PORTS }, {}, arrange);
  sheet.subscribe(({ reason }) => reason === 'edit' && rerun(sheet));
  await userEvent.keyboard('{ArrowDown}Turku{Tab}9{Tab}x{ArrowRight}y{Tab}');
  expect([0, 2, 3, 4].map((column) => sheet.getValue(4, column))).toEqual(['Turku', 9, 'x', 'y']);
  expect(columnOf(sheet, 2, 4)).toEqual(['Fee', 4, 3, 2]);
});
