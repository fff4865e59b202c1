import { expect, test, vi } from 'vitest';
import { Spreadsheet } from 'rolltop';
import { createSheet } from 'rolltop/core';
import { frames, mouse, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { cell, centreOf, drag, header, range, showSheet } from '#test/sheet.js';

const shared = createSheet();
const topOf = (element) => element.getBoundingClientRect().top;
const resizerOf = (element) => element.querySelector('[data-part=resizer]');
const choose = async (name) => userEvent.click(await screen.findByRole('menuitem', { name }));

conformance(
  'Spreadsheet',
  (props) => <Spreadsheet aria-label="Budget" sheet={shared} {...props} style={{ height: 300, ...props.style }} />,
  [
    {
      name: 'selection',
      values: [0, 2].map((row) => ({ active: { row, column: 0 }, ranges: [range(row, 0)] })),
      change: () => userEvent.click(cell(2, 0)),
      read() {
        const row = Number(screen.getByRole('gridcell', { selected: true }).parentElement.dataset.index);
        return { active: { row, column: 0 }, ranges: [range(row, 0)] };
      },
    },
    {
      name: 'zoom',
      values: [1, 0.9],
      change: () => userEvent.click(cell(0, 0)).then(() => userEvent.keyboard('{Control>}-{/Control}')),
      read: () => cell(0, 0).offsetWidth / 100,
    },
  ],
);

test('selects by drag, Shift, Ctrl and headers, and a range grows to hold its merges', async () => {
  const { selected } = await showSheet({ values: [[1, 2], [3]] }, { statusBar: true }, (sheet) =>
    sheet.merge(range(1, 1, 2, 2)),
  );
  await drag(centreOf(cell(0, 0)), centreOf(cell(0, 1)));
  await userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}');
  expect(selected().ranges).toEqual([range(0, 0, 3, 3)]);
  await expect.element(document.querySelector('dl')).toHaveTextContent('Count3Sum6Mean2');
  await userEvent.click(cell(5, 4), { modifiers: ['Control'] });
  await userEvent.click(cell(6, 4), { modifiers: ['Shift'] });
  expect(selected().ranges).toEqual([range(0, 0, 3, 3), range(5, 4, 2, 1)]);
  await userEvent.click(header('columnheader', 'B'));
  expect(selected().ranges).toEqual([range(0, 1, 100, 1)]);
  await drag(centreOf(header('rowheader', '4')), centreOf(header('rowheader', '5')));
  expect(selected().ranges).toEqual([range(3, 0, 2, 15)]);
});

test('Ctrl and a click takes a cell or a line out of the selection, but never the last', async () => {
  const { selected } = await showSheet();
  const toggle = (element) => userEvent.click(element, { modifiers: ['Control'] });
  await drag(centreOf(cell(0, 0)), centreOf(cell(0, 2)));
  await toggle(cell(0, 1));
  expect(selected().ranges).toEqual([range(0, 0), range(0, 2)]);
  await toggle(cell(0, 0));
  await toggle(cell(0, 2));
  expect(selected()).toEqual({ active: { row: 0, column: 2 }, ranges: [range(0, 2)] });
  await drag(centreOf(header('rowheader', '2')), centreOf(header('rowheader', '4')));
  await toggle(header('rowheader', '3'));
  expect(selected().ranges).toEqual([range(1, 0, 1, 15), range(3, 0, 1, 15)]);
});

test('a cell taken out of the selection beside a merge stays out', async () => {
  await showSheet({}, {}, (sheet) => sheet.merge(range(0, 1, 3, 1)));
  await drag(centreOf(cell(0, 0)), centreOf(cell(2, 2)));
  await userEvent.click(cell(1, 0), { modifiers: ['Control'] });
  expect(cell(1, 0)).not.toHaveAttribute('aria-selected', 'true');
  expect(screen.getAllByRole('gridcell', { selected: true })).toHaveLength(6);
});

test('after Shift+F8, the arrows start another range, also with Ctrl', async () => {
  const { selected } = await showSheet({ values: [[1], [2], [3]] });
  await userEvent.keyboard('{Shift>}{F8}{/Shift}{Control>}{ArrowDown}{/Control}{ArrowRight}');
  expect(selected().ranges).toEqual([range(0, 0), range(2, 1)]);
});

test('Shift+F8 with Ctrl held starts no other range', async () => {
  const { selected } = await showSheet();
  await userEvent.keyboard('{Control>}{Shift>}{F8}{/Shift}{/Control}{ArrowDown}');
  expect(selected().ranges).toEqual([range(1, 0)]);
});

test('undo goes by the letter on Dvorak, and by the place of the key on a Cyrillic layout', async () => {
  const { sheet } = await showSheet({}, {}, (own) => own.setValue(0, 0, 'Oslo'));
  // The driver types on a US layout only.
  const pressAtZ = (key) =>
    document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', { key, code: 'KeyZ', ctrlKey: true, bubbles: true }),
    );
  pressAtZ(';');
  expect(sheet.getValue(0, 0)).toBe('Oslo');
  pressAtZ('я');
  expect(sheet.getValue(0, 0)).toBeNull();
});

test('a drag past the edge scrolls', async () => {
  const { selected } = await showSheet();
  await mouse.move(...centreOf(cell(1, 1)));
  await mouse.down();
  await mouse.move(200, 400);
  await expect.poll(() => selected().ranges[0].rowCount).toBeGreaterThan(25);
  await mouse.up();
});

test('Ctrl with arrows, End and A, and the Page keys, go where they do in Excel', async () => {
  const { selected } = await showSheet({ rowCount: 1_048_576, values: [[1, 1], [2], [], [4, null, 5]] });
  for (const [keys, row, column] of [
    ['{ArrowDown}', 1, 0],
    ['{ArrowDown}', 3, 0],
    ['{ArrowDown}', 1_048_575, 0],
    ['{End}', 3, 2],
    ['{Home}', 0, 0],
  ]) {
    await userEvent.keyboard(`{Control>}${keys}{/Control}`);
    expect(selected().active).toEqual({ row, column });
    await expect.element(cell(row, column)).toBeInViewport({ ratio: 0.9 });
  }
  await userEvent.keyboard('{Control>}a{/Control}');
  expect(selected().ranges).toEqual([range(0, 0, 2, 2)]);
  await userEvent.keyboard('{Control>}a{/Control}');
  expect(selected().ranges).toEqual([range(0, 0, 1_048_576, 15)]);
  await userEvent.keyboard('{PageDown}');
  expect(selected().active.row).toBeGreaterThan(9);
});

test('Escape and then Tab leaves, and Shift+Tab comes back to the active cell', async () => {
  await showSheet();
  await userEvent.keyboard('{Tab}{Escape}{Tab}');
  expect(screen.getByRole('button', { name: 'After' })).toHaveFocus();
  await userEvent.tab({ shift: true });
  expect(screen.getByRole('textbox', { name: 'B1' })).toHaveFocus();
});

test('any frozen row stays once it is reached, and keys keep the active cell clear of it', async () => {
  const { api } = await showSheet({}, {}, (sheet) => [sheet.freezeRows([0, 5]), sheet.freezeColumns([1])]);
  const top = topOf(cell(0, 1));
  api.setScrollOffset({ top: 1000, start: 500 });
  await frames();
  expect([topOf(cell(0, 1)), topOf(cell(5, 1))]).toEqual([top, top + 26]);
  expect(document.elementFromPoint(...centreOf(cell(5, 1)))).toBe(cell(5, 1));
  api.scrollTo({ row: 20, column: 3 });
  await frames();
  expect(topOf(cell(20, 3))).toBe(top + 52);
  expect(document.elementFromPoint(...centreOf(cell(20, 3)))).toBe(cell(20, 3));
});

test('a merge draws over its remaining rows with its value, and in parts when a sort splits it', async () => {
  const { sheet } = await showSheet(
    {
      values: [
        ['M', 1],
        [null, 2],
        [null, 9],
        ['x', 5],
      ],
    },
    {},
    (each) => each.merge(range(0, 0, 3)),
  );
  sheet.hideRows([0]);
  await expect.poll(() => [cell(0, 0).textContent, cell(0, 0).ariaRowSpan]).toEqual(['M', '2']);
  sheet.sort(1);
  await expect.poll(() => [0, 1, 2].map((row) => cell(row, 0)?.textContent)).toEqual(['M', 'x', 'M']);
});

test('resizes by drag when zoomed, fits on a double click, and levels and resets rows', async () => {
  const onResizeCommit = vi.fn();
  const options = {
    values: [['A rather long text that does not fit'], ['a\nb\nc']],
    rows: [{}, {}, { resizable: false }],
  };
  const { sheet, api, selected } = await showSheet(options, { zoom: 2, onResizeCommit });
  const [x, y] = centreOf(resizerOf(header('columnheader', 'B')));
  await drag([x, y], [x - 60, y]);
  expect(onResizeCommit.mock.calls).toEqual([[{ axis: 'column', index: 1, size: 70 }]]);
  await drag(centreOf(cell(1, 1)), centreOf(cell(3, 2)));
  expect(selected().ranges).toEqual([range(1, 1, 3, 2)]);
  await userEvent.dblClick(resizerOf(header('columnheader', 'A')));
  expect(sheet.getColumn(0).width).toBeGreaterThan(180);
  expect(resizerOf(header('rowheader', '3'))).toBeNull();
  const heights = () => [0, 1, 2].map((row) => sheet.getRow(row).height);
  api.fitRows();
  expect(heights()).toEqual([undefined, 62, undefined]);
  await frames();
  api.levelRows();
  expect(heights()).toEqual([62, 62, 26]);
  api.resetRows();
  expect(heights().slice(0, 2)).toEqual([undefined, undefined]);
});

test('fitting a row makes room for what a renderer draws', async () => {
  const renderers = { tall: () => <div style={{ height: 80 }}>Chart</div> };
  const { sheet, api } = await showSheet({}, { renderers }, (own) => own.setCell(2, 1, { renderer: 'tall' }));
  api.fitRows([1, 2]);
  expect(sheet.getRow(2).height).toBeGreaterThanOrEqual(80);
  expect(sheet.getRow(1).height ?? 26).toBeLessThan(30);
});

test('a row is resized by dragging the lower edge of its header', async () => {
  const { sheet } = await showSheet();
  const { x, bottom } = header('rowheader', '2').getBoundingClientRect();
  await mouse.move(x + 10, bottom - 10);
  await drag([x + 10, bottom - 2], [x + 200, bottom + 38]);
  expect(sheet.getRow(1).height).toBe(66);
});

test.each(['ltr', 'rtl'])('the fill handle continues a series (%s)', async (dir) => {
  const { sheet } = await showSheet({ values: [[10, 20]] }, { dir });
  await userEvent.keyboard(`{Shift>}{Arrow${dir === 'ltr' ? 'Right' : 'Left'}}{/Shift}`);
  await drag(centreOf(document.querySelector('[data-part=fill]')), centreOf(cell(0, 3)));
  expect([2, 3, 4].map((column) => sheet.getValue(0, column))).toEqual([30, 40, null]);
});

test('the menu acts on what is right-clicked, by keyboard too, and the app can change it', async () => {
  const { sheet, update } = await showSheet({ values: [['a'], ['b']] });
  await userEvent.click(header('rowheader', '2'), { button: 'right' });
  await choose('Insert above');
  await userEvent.click(header('columnheader', 'C'), { button: 'right' });
  await choose('Freeze columns');
  expect([sheet.getValue(2, 0), sheet.frozenColumns]).toEqual(['b', [2]]);
  await userEvent.keyboard('{Home}{Shift>}{ArrowDown}{F10}{/Shift}');
  await choose('Merge cells');
  await userEvent.keyboard('{Shift>}{F10}{/Shift}');
  await choose('Cut');
  expect([sheet.merges, sheet.getValue(0, 0)]).toEqual([[range(0, 0, 2)], 'a']);
  expect(cell(0, 0)).toHaveAttribute('data-cut');
  update({ freezable: false, menu: (entries) => [{ label: 'Own' }, ...entries] });
  await userEvent.click(header('columnheader', 'C'), { button: 'right' });
  await screen.findByRole('menuitem', { name: 'Own' });
  expect(screen.queryByRole('menuitem', { name: /freeze/i })).toBeNull();
});

test('pickers run their action and fold groups', async () => {
  const onAction = vi.fn();
  const getColumnPicker = (column) => (column === 1 ? { label: 'Chart', onAction } : undefined);
  const { sheet } = await showSheet({}, { getColumnPicker }, (each) => each.groupRows(1, 3));
  await userEvent.click(screen.getByRole('button', { name: 'Chart' }));
  await userEvent.click(screen.getByRole('button', { name: 'Fold rows 2 to 4' }));
  expect([onAction.mock.calls.length, sheet.viewRowCount]).toEqual([1, 97]);
});

test('the offset survives a swap of sheets, headers can be hidden, and an empty sheet says so', async () => {
  const { api, update } = await showSheet();
  api.setScrollOffset({ top: 520, start: 130 });
  update({ sheet: createSheet({ rowHeight: (row) => 30 + (row % 3) }) });
  await frames();
  expect(api.getScrollOffset()).toEqual({ top: 520, start: 130 });
  update({ rowHeaders: false, columnHeaders: false });
  expect([...screen.queryAllByRole('rowheader'), ...screen.queryAllByRole('columnheader')]).toEqual([]);
  update({ sheet: createSheet({ rowCount: 0 }) });
  expect(screen.getByRole('gridcell')).toHaveTextContent('nothing to show');
});

test('filters from a searchable checklist and sorts, by keyboard, leaving the header row in place', async () => {
  const values = [['Port'], ['Oslo'], ['Porto'], ['Bergen']];
  await showSheet({ values }, {}, (sheet) => sheet.setFilterRow(0));
  const shown = () => [0, 1, 2, 3].map((row) => cell(row, 0).textContent);
  await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}');
  await screen.findByRole('dialog', { name: 'Sort and filter Port' });
  await userEvent.keyboard('{Tab}{Tab}o{Enter}{Escape}');
  expect(shown()).toEqual(['Port', 'Oslo', 'Porto', '']);
  await userEvent.click(screen.getByRole('button', { name: 'Sort and filter Port (filtered)' }));
  await userEvent.click(await screen.findByRole('button', { name: 'Sort descending' }));
  expect(shown()).toEqual(['Port', 'Porto', 'Oslo', '']);
  await expect.element(screen.getByRole('textbox', { name: 'A1, Port' })).toHaveFocus();
});
