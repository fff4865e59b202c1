import { expect, test, vi } from 'vitest';
import { Spreadsheet } from 'rolltop';
import { cellTypes, createSheet } from 'rolltop/core';
import { useSpreadsheet } from 'rolltop/hooks';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { cell, pasteText, range, showSheet } from '#test/sheet.js';

const withControl = (keys) => userEvent.keyboard(`{Control>}${keys}{/Control}`);
const columnOf = (sheet, column, count) => Array.from({ length: count }, (_, row) => sheet.getValue(row, column));
const marked = () => Array.from(document.querySelectorAll('[data-cut]'), (each) => each.textContent);
const selectTwo = () => userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}');

test('a cut is marked, moves on the paste in one undo step, and is then a copy', async () => {
  const { sheet } = await showSheet({ values: [['a'], ['b']] });
  await selectTwo();
  await withControl('x');
  expect([marked(), columnOf(sheet, 0, 2), sheet.canUndo]).toEqual([['a', 'b'], ['a', 'b'], false]);
  await userEvent.keyboard('{ArrowRight}');
  await withControl('v');
  expect([marked(), columnOf(sheet, 0, 2), columnOf(sheet, 1, 2)]).toEqual([[], [null, null], ['a', 'b']]);
  await withControl('z');
  expect([columnOf(sheet, 0, 2), columnOf(sheet, 1, 2), sheet.canUndo]).toEqual([['a', 'b'], [null, null], false]);
  await userEvent.click(cell(4, 0));
  await withControl('v');
  expect(columnOf(sheet, 0, 6)).toEqual(['a', 'b', null, null, 'a', 'b']);
});

test.each([
  ['Escape', () => userEvent.keyboard('{Escape}'), 'a'],
  ['a copy', () => withControl('c'), 'a'],
  ['an edit of its cell', () => userEvent.keyboard('z{Enter}{ArrowUp}'), 'z'],
  ['a paste from elsewhere', async () => [await userEvent.click(cell(3, 3)), pasteText('other')], 'a'],
])('%s cancels a cut', async (_, cancel, kept) => {
  const { sheet } = await showSheet({ values: [['a']] });
  await withControl('x');
  await cancel();
  await expect.poll(marked).toEqual([]);
  await userEvent.click(cell(0, 1));
  await withControl('v');
  expect([sheet.getValue(0, 0), sheet.getValue(0, 1)]).toEqual([kept, 'a']);
});

test('a move that one cell refuses changes nothing, and can be pasted elsewhere', async () => {
  const { sheet } = await showSheet({ columns: [{}, { type: cellTypes.number() }], values: [[1], ['b']] });
  await selectTwo();
  await withControl('x');
  await userEvent.keyboard('{ArrowRight}');
  await withControl('v');
  expect(screen.getByRole('alert')).toHaveTextContent('Nothing was moved. B2 must be a number');
  expect([columnOf(sheet, 0, 2), columnOf(sheet, 1, 2), sheet.canUndo]).toEqual([[1, 'b'], [null, null], false]);
  await userEvent.keyboard('{ArrowRight}');
  await withControl('v');
  expect([columnOf(sheet, 0, 2), columnOf(sheet, 2, 2)]).toEqual([
    [null, null],
    [1, 'b'],
  ]);
});

test('a read-only cell is copied, not cut', async () => {
  const { sheet } = await showSheet({ columns: [{ readOnly: true }], values: [['a']] });
  await withControl('x');
  expect([screen.getByRole('alert').textContent, marked()]).toEqual(['A1 is read-only.', []]);
  await userEvent.keyboard('{ArrowRight}');
  await withControl('v');
  expect([sheet.getValue(0, 0), sheet.getValue(0, 1)]).toEqual(['a', 'a']);
});

test('a cut moves into another sheet', async () => {
  const { sheet } = await showSheet({ values: [['a']] });
  await withControl('x');
  const other = createSheet({ values: [['old']] });
  render(<Spreadsheet aria-label="Other" sheet={other} style={{ height: 100 }} />);
  await userEvent.click(await screen.findByRole('gridcell', { name: 'old' }));
  await withControl('v');
  expect([sheet.getValue(0, 0), other.getValue(0, 0)]).toEqual([null, 'a']);
});

test('the app’s delete is offered the cells that a move leaves', async () => {
  const actions = { delete: vi.fn() };
  const { sheet } = await showSheet({ values: [['a'], ['b']] }, { actions });
  await selectTwo();
  await withControl('x');
  await userEvent.keyboard('{ArrowDown}');
  await withControl('v');
  const [[selection, clear]] = actions.delete.mock.calls;
  expect([selection.ranges, columnOf(sheet, 0, 3)]).toEqual([[range(0, 0)], ['a', 'a', 'b']]);
  clear();
  expect(columnOf(sheet, 0, 3)).toEqual([null, 'a', 'b']);
});

async function chooseMerge() {
  await userEvent.keyboard('{Shift>}{F10}{/Shift}');
  await userEvent.click(await screen.findByRole('menuitem', { name: 'Merge cells' }));
  return screen.findByRole('alertdialog', { name: 'Merge and discard values?' });
}

test('a merge asks before it discards values, and gives focus back', async () => {
  const { sheet } = await showSheet({ values: [['a'], ['b']] });
  await selectTwo();
  expect(await chooseMerge()).toHaveAccessibleDescription(/1 other value will be discarded/);
  expect(screen.getByRole('button', { name: 'Cancel' })).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  expect([sheet.merges, columnOf(sheet, 0, 2)]).toEqual([[], ['a', 'b']]);
  await chooseMerge();
  await userEvent.keyboard('{Tab}{Enter}');
  expect([sheet.merges, columnOf(sheet, 0, 2)]).toEqual([[range(0, 0, 2)], ['a', null]]);
  await withControl('z');
  expect(columnOf(sheet, 0, 2)).toEqual(['a', 'b']);
});

test('a merge is not made if the rows have moved while it asked', async () => {
  const { sheet } = await showSheet({ values: [['a'], ['b']] });
  await selectTwo();
  await chooseMerge();
  sheet.insertRows(0);
  await frames();
  await userEvent.click(screen.getByRole('button', { name: 'Merge cells' }));
  expect([(await screen.findByRole('alert')).textContent, sheet.merges]).toEqual([
    expect.stringMatching(/nothing was merged/),
    [],
  ]);
});

test.each([true, false])('in a skin with no alert, the browser asks before a merge (%s)', async (answer) => {
  const sheet = createSheet({ values: [['a'], ['b']] });
  const confirm = vi.spyOn(window, 'confirm').mockReturnValue(answer);
  let entries;
  function Skin() {
    const { rootProps, gridProps } = useSpreadsheet({
      sheet,
      defaultSelection: { active: { row: 0, column: 0 }, ranges: [range(0, 0, 2)] },
      menu: (given) => ((entries = given), []),
    });
    return (
      <div {...rootProps}>
        <div {...gridProps} style={{ height: 100 }} />
      </div>
    );
  }
  render(<Skin />);
  screen.getByRole('grid').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
  await entries.find(({ id }) => id === 'merge').onAction();
  expect([confirm.mock.calls.length, sheet.merges.length]).toEqual([1, Number(answer)]);
  confirm.mockRestore();
});
