import { describe, expect, test } from 'vitest';
import { Button } from 'rolltop';
import { useSpreadsheet } from 'rolltop/hooks';
import { createSheet } from 'rolltop/core';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { cell, header, pasteText, showSheet } from '#test/sheet.js';

describe('the cell that is being edited', () => {
  async function showWatched() {
    const heard = [];
    const onEditingCellChange = (edited, { reason }) => heard.push([reason, edited]);
    return {
      heard,
      ...(await showSheet({ values: [['b'], ['a']] }, { onEditingCellChange }, (sheet) => sheet.sort(0))),
    };
  }

  test('is told by model indexes as its edit starts, moves and ends', async () => {
    const { sheet, api, heard } = await showWatched();
    expect(api.getEditingCell()).toBe(null);
    await userEvent.keyboard('Oslo');
    expect(api.getEditingCell()).toEqual({ row: 1, column: 0 });
    sheet.insertColumns(0);
    await frames();
    await userEvent.keyboard('{Enter}');
    expect(api.getEditingCell()).toBe(null);
    expect(heard).toEqual([
      ['start', { row: 1, column: 0 }],
      ['move', { row: 1, column: 1 }],
      ['end', null],
    ]);
  });

  test('keeps its value when code cancels the edit, and takes the next key', async () => {
    const { sheet, api, heard } = await showWatched();
    await userEvent.keyboard('Oslo');
    api.cancel();
    expect([api.getEditingCell(), api.commit(), heard.at(-1)]).toEqual([null, true, ['end', null]]);
    await frames();
    expect(cell(0, 0)).toHaveTextContent('a');
    await userEvent.keyboard('x{Enter}');
    expect(sheet.getValue(1, 0)).toBe('x');
  });

  test('keeps its value when the edit is cancelled and focus leaves in one event', async () => {
    const { sheet, api } = await showWatched();
    await userEvent.keyboard('Oslo');
    api.cancel();
    screen.getByRole('button', { name: 'After' }).focus();
    await frames();
    expect([sheet.getValue(1, 0), api.getEditingCell()]).toEqual(['a', null]);
  });

  test('is in the result of the hook', async () => {
    const sheet = createSheet();
    function Skin() {
      const { edit, editingCell } = useSpreadsheet({ sheet });
      return <button onClick={() => edit({ row: 2, column: 1 })}>{JSON.stringify(editingCell)}</button>;
    }
    render(<Skin />);
    await userEvent.click(screen.getByRole('button', { name: 'null' }));
    expect(screen.getByRole('button')).toHaveTextContent('{"row":2,"column":1}');
  });
});

test.each([
  [{ freezableRows: false }, [false, true]],
  [{ freezableColumns: false }, [true, false]],
  [{ freezable: false }, [false, false]],
  [{ freezable: false, freezableRows: true }, [true, false]],
])('the menu offers to freeze as %o allows', async (props, expected) => {
  await showSheet({}, props);
  const offered = [];
  for (const target of [header('rowheader', '2'), header('columnheader', 'B')]) {
    await userEvent.click(target, { button: 'right' });
    await screen.findByRole('menu');
    offered.push(screen.queryByRole('menuitem', { name: /^Freeze/ }) !== null);
    await userEvent.keyboard('{Escape}');
  }
  expect(offered).toEqual(expected);
});

describe('autoFitRows', () => {
  const PLAIN = 26;
  const heightOf = (row) => cell(row, 0).parentElement.offsetHeight;
  const renderers = { wrapped: ({ text }) => <div style={{ whiteSpace: 'normal' }}>{text}</div> };
  const NOTE = 'Two pallets of olive oil wait at the north gate';

  test('follows edits, pastes and undo, and adds nothing to the sheet or its history', async () => {
    const { sheet } = await showSheet({}, { autoFitRows: true });
    await userEvent.keyboard('a{Alt>}{Enter}{/Alt}b{Enter}');
    pasteText('"a\nb\nc"');
    await frames();
    expect([0, 1, 2].map(heightOf)).toEqual([44, 62, PLAIN]);
    expect(sheet.toJSON().rows.lines).toEqual([]);
    await userEvent.keyboard('{Control>}zz{/Control}');
    expect([heightOf(0), heightOf(1), sheet.canUndo]).toEqual([PLAIN, PLAIN, false]);
  });

  test('follows the width of a column whose text wraps, until it is turned off', async () => {
    const options = { values: [[NOTE]], columns: [{ renderer: 'wrapped' }] };
    const { sheet, update } = await showSheet(options, { autoFitRows: true, renderers });
    const narrow = heightOf(0);
    expect(narrow).toBeGreaterThanOrEqual(screen.getByText(NOTE).offsetHeight);
    expect(narrow).toBeGreaterThan(PLAIN * 2);
    sheet.setColumn(0, { width: 500 });
    await frames();
    expect(heightOf(0)).toBe(PLAIN);
    sheet.undo();
    await frames();
    expect(heightOf(0)).toBe(narrow);
    update({ autoFitRows: false });
    expect(heightOf(0)).toBe(PLAIN);
  });

  test('leaves a height that the user has set, until the row is fitted again', async () => {
    const { sheet, api } = await showSheet({ values: [['a\nb']] }, { autoFitRows: true });
    await userEvent.keyboard('{Alt>}{Shift>}{ArrowDown}{/Shift}{/Alt}');
    const chosen = heightOf(0);
    expect(chosen).toBeGreaterThan(44);
    await userEvent.keyboard('{F2}{Alt>}{Enter}{/Alt}c{Alt>}{Enter}{/Alt}d{Enter}');
    expect(heightOf(0)).toBe(chosen);
    api.fitRows([0]);
    await frames();
    expect(heightOf(0)).toBe(80);
    sheet.setValue(0, 0, 'a');
    await frames();
    expect(heightOf(0)).toBe(PLAIN);
  });

  test('keeps what the user reads in place while the rows above it are measured', async () => {
    const values = Array.from({ length: 1000 }, (_, row) => ['a\n'.repeat(row % 4) + row]);
    const { api } = await showSheet({ values }, { autoFitRows: true });
    api.scrollTo({ row: 500 }, { align: 'start' });
    await frames();
    const grid = screen.getByRole('grid');
    for (let step = 0; step < 8; step++) {
      const { left, top } = grid.getBoundingClientRect();
      const row = document.elementFromPoint(left + 80, top + 60).closest('[role=row]').dataset.index;
      const before = cell(row, 0).getBoundingClientRect().top;
      grid.scrollTop -= 120;
      await frames();
      expect(cell(row, 0).getBoundingClientRect().top - before).toBeCloseTo(120, 0);
    }
  });

  test.each([1, 0.6, 1.5])('shows the row that it scrolls to whole, among a million (zoom %s)', async (zoom) => {
    const { sheet, api } = await showSheet({ rowCount: 1_000_000, columnCount: 40 }, { autoFitRows: true, zoom });
    for (let row = 499_970; row <= 500_000; row++) sheet.setValue(row, 39, 'a\nb\nc');
    api.scrollTo({ row: 500_000 });
    await frames();
    const grid = screen.getByRole('grid');
    const { top, bottom } = cell(500_000, 0).getBoundingClientRect();
    expect([heightOf(500_000), heightOf(500_001)]).toEqual([Math.round(62 * zoom), Math.round(PLAIN * zoom)]);
    expect(top).toBeGreaterThan(grid.getBoundingClientRect().top);
    expect(bottom).toBeLessThanOrEqual(grid.getBoundingClientRect().top + grid.clientHeight + 1);
  });
});

test('a button that does not take focus can cancel the edit', async () => {
  const { sheet, api } = await showSheet({ values: [['a']] });
  render(
    <Button onMouseDown={(event) => event.preventDefault()} onClick={() => api.cancel()}>
      Cancel
    </Button>,
  );
  await userEvent.keyboard('xyz');
  await userEvent.click(screen.getByRole('button', { name: 'Cancel' }));
  expect([sheet.getValue(0, 0), api.getEditingCell()]).toEqual(['a', null]);
});
