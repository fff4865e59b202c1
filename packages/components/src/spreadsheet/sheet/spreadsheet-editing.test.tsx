import { expect, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { cellTypes } from 'rolltop/core';
import { frames, screen, userEvent } from '#test/browser.js';
import { cell, range, showSheet } from '#test/sheet.js';

const valuesOf = (sheet, rows, columns) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => sheet.getValue(row, column)));

test('typing replaces, and Enter after Tabs returns to the starting column, with no keystroke lost', async () => {
  const { sheet } = await showSheet({ values: [[null, 'old']] });
  await userEvent.keyboard('{ArrowRight}ab{Tab}12{Enter}cd{Tab}007{Enter}e{ArrowLeft}f{Enter}');
  expect(valuesOf(sheet, 3, 3)).toEqual([
    [null, 'ab', 12],
    [null, 'cd', '007'],
    ['f', 'e', null],
  ]);
  await userEvent.keyboard('{Control>}zzy{/Control}');
  expect(valuesOf(sheet, 3, 2)[2]).toEqual([null, 'e']);
});

test('F2 edits in place, Alt+Enter breaks the line and grows the row, and Escape drops the draft', async () => {
  const { sheet } = await showSheet({ values: [['ac']] });
  await userEvent.keyboard(
    '{F2}{ArrowLeft}b{Alt>}{Enter}{/Alt}x{Enter}1{Alt>}{Enter}{/Alt}2{Enter}gone{Escape}{ArrowDown}z{Enter}',
  );
  expect(valuesOf(sheet, 4, 1).flat()).toEqual(['ab\nxc', '1\n2', null, 'z']);
  expect(cell(0, 0).offsetHeight).toBeGreaterThan(40);
});

test('a composition lands whole, and its Enter does not end the edit', async () => {
  const { sheet } = await showSheet({ values: [['old']] });
  await cdp().send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await cdp().send('Input.insertText', { text: '日本' });
  expect(sheet.getValue(0, 0)).toBe('old');
  await userEvent.keyboard('{Enter}');
  expect(sheet.getValue(0, 0)).toBe('日本');
});

test('a character typed with AltGr is text', async () => {
  const { sheet } = await showSheet();
  const altGr = { key: 'ż', code: 'KeyZ', ctrlKey: true, altKey: true, bubbles: true, cancelable: true };
  expect(document.activeElement.dispatchEvent(new KeyboardEvent('keydown', altGr))).toBe(true);
  await cdp().send('Input.insertText', { text: 'ż' });
  await userEvent.keyboard('{Enter}');
  expect(sheet.getValue(0, 0)).toBe('ż');
});

test('a refused draft stays with its reason, and a read-only cell says so', async () => {
  const { sheet } = await showSheet({ columns: [{ type: cellTypes.number() }, { readOnly: true }] });
  await userEvent.keyboard('12x{Enter}');
  expect(await screen.findByRole('alert')).toHaveTextContent('A1 must be a number');
  await userEvent.click(cell(5, 3));
  await userEvent.keyboard('{Backspace}{Tab}y');
  expect(valuesOf(sheet, 1, 2)).toEqual([[12, null]]);
  expect(screen.getByRole('alert')).toHaveTextContent('B1 is read-only.');
});

test('the draft stays on its record through an insertion and a sort, and a click elsewhere saves it first', async () => {
  const { sheet } = await showSheet({ values: [['z'], ['a']] });
  await userEvent.keyboard('{ArrowRight}dra');
  sheet.insertRows(0);
  sheet.sort(0);
  await frames();
  await userEvent.keyboard('ft');
  await userEvent.click(screen.getByRole('button', { name: 'After' }));
  expect(valuesOf(sheet, 2, 2)[1]).toEqual(['z', 'draft']);
});

test('a row that is added and edited in one handler opens in view', async () => {
  const { sheet, api } = await showSheet();
  sheet.insertRows(100);
  api.edit({ row: 100, column: 1 });
  await expect.element(await screen.findByRole('textbox', { name: 'B101' })).toHaveFocus();
  await expect.element(cell(100, 1)).toBeInViewport();
});

test('lists, dates and booleans have their own editors', async () => {
  const columns = [cellTypes.list(['Deck', 'Engine']), cellTypes.date(), cellTypes.boolean()].map((type) => ({ type }));
  const { sheet } = await showSheet({ columns, values: [[null, '2024-04-01']] });
  await userEvent.keyboard('{F2}');
  await userEvent.click(await screen.findByRole('option', { name: 'Engine' }));
  await userEvent.keyboard('{ArrowRight}{F2}{Alt>}{ArrowDown}{/Alt}');
  await userEvent.click(await screen.findByText('24'));
  await userEvent.keyboard('{ArrowRight} ');
  expect(valuesOf(sheet, 1, 3)).toEqual([['Engine', '2024-04-24', true]]);
  await userEvent.click(cell(1, 2).querySelector('input'));
  expect(sheet.getValue(1, 2)).toBe(true);
});

test('Ctrl+Enter fills the selection, and Delete clears it', async () => {
  const { sheet } = await showSheet();
  await userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}5{Control>}{Enter}{/Control}');
  expect(valuesOf(sheet, 3, 1).flat()).toEqual([5, 5, null]);
  await userEvent.keyboard('{Delete}');
  expect(valuesOf(sheet, 2, 1).flat()).toEqual([null, null]);
});

test('a cut pasted back through the system clipboard gives the same values', async () => {
  const values = [
    ['a  b\n"c"', '42'],
    [1.5, '<img src=x onerror=alert(1)>'],
  ];
  const { sheet, selected } = await showSheet({ values });
  await userEvent.keyboard('{Shift>}{ArrowDown}{ArrowRight}{/Shift}{Control>}x{/Control}');
  await userEvent.keyboard('{ArrowDown}{Control>}v{/Control}');
  expect(valuesOf(sheet, 3, 2)).toEqual([[null, null], ...values]);
  expect(selected().ranges).toEqual([range(1, 0, 2, 2)]);
  expect(document.querySelector('img')).toBeNull();
});

test('a paste says which cells refused, and the app can stand in for delete', async () => {
  const actions = { delete: vi.fn() };
  const { sheet } = await showSheet({ columns: [{}, { type: cellTypes.number() }], values: [['abc', 1]] }, { actions });
  await userEvent.keyboard('{Control>}c{/Control}{ArrowRight}{Control>}v{/Control}{Delete}');
  expect(screen.getByRole('alert')).toHaveTextContent('B1 must be a number');
  expect([sheet.getValue(0, 1), actions.delete.mock.calls.length]).toEqual([1, 1]);
});

test('Alt+Enter amid what was just typed leaves the caret after the break', async () => {
  const { sheet } = await showSheet();
  await userEvent.keyboard('abcd{F2}{ArrowLeft}{ArrowLeft}{Alt>}{Enter}{/Alt}x{Enter}');
  expect(sheet.getValue(0, 0)).toBe('ab\nxcd');
});

test('Enter after Tabs goes to the next row, though the last cell is a tall merge', async () => {
  const { selected } = await showSheet({}, {}, (sheet) => sheet.merge(range(0, 1, 3)));
  await userEvent.keyboard('a{Tab}b{Enter}');
  expect(selected().active).toEqual({ row: 1, column: 0 });
});

test('Ctrl+Enter fills the selection from a type’s own editor', async () => {
  const { sheet } = await showSheet({ columns: [{ type: cellTypes.date() }] });
  await userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}{F2}4/24/2024{Control>}{Enter}{/Control}');
  expect(valuesOf(sheet, 3, 1).flat()).toEqual(['2024-04-24', '2024-04-24', null]);
});

test('an editor that was only opened leaves alone a value that arrived meanwhile', async () => {
  const { sheet } = await showSheet({ values: [['old'], ['old']] });
  for (const [row, leave] of [() => userEvent.keyboard('{Enter}'), () => userEvent.click(cell(4, 2))].entries()) {
    await userEvent.keyboard('{F2}');
    sheet.setValue(row, 0, 'new');
    await frames();
    await leave();
  }
  expect(valuesOf(sheet, 2, 1).flat()).toEqual(['new', 'new']);
});

test('editing a text of two lines keeps its lines', async () => {
  const columns = [{}, { type: cellTypes.text() }];
  const { sheet } = await showSheet({ columns, values: [['one\ntwo', 'one\ntwo']] });
  await userEvent.keyboard('{F2}s{Tab}{F2}s{Enter}');
  expect(valuesOf(sheet, 1, 2)).toEqual([['one\ntwos', 'one\ntwos']]);
});

test.each([
  ['120\n250\n', '{F2}'],
  ['5\t100.50', '{F2}'],
  ['120\n250\n', '9{Backspace}'],
  ['5\t100.50', '9{Backspace}'],
])('%j, pasted into an open editor, is never one number (%s)', async (block, open) => {
  const { sheet } = await showSheet({ columns: [{ type: cellTypes.number() }] });
  const source = document.body.appendChild(Object.assign(document.createElement('textarea'), { value: block }));
  source.select();
  await userEvent.copy();
  source.remove();
  for (const column of [1, 0]) {
    await userEvent.click(cell(0, column));
    await userEvent.keyboard(`${open}{Control>}v{/Control}{Enter}`);
  }
  expect(valuesOf(sheet, 1, 2)).toEqual([[null, block]]);
  expect(screen.getByRole('alert')).toHaveTextContent(/A1/);
});

test('the status bar words percentages as such, and gives no sum of different units', async () => {
  await showSheet({ values: [['10%'], ['15%'], ['$5']] }, { statusBar: true });
  const figures = () => screen.getAllByRole('definition').map(({ textContent }) => textContent);
  await userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}');
  await expect.poll(figures).toEqual(['2', '25%', '12.5%']);
  await userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}');
  await expect.poll(figures).toEqual(['3']);
});

test('a paste says so when an amount lands in another currency', async () => {
  const money = (currency) => ({ type: cellTypes.number({ format: { style: 'currency', currency } }) });
  const { sheet } = await showSheet({ columns: [money('USD'), money('EUR')], values: [[5]] });
  await userEvent.keyboard('{Control>}c{/Control}{ArrowRight}{Control>}v{/Control}');
  expect(sheet.getValue(0, 1)).toBe(5);
  expect(screen.getByRole('alert')).toHaveTextContent('$5.00 was pasted into B1 as €5.00');
});
