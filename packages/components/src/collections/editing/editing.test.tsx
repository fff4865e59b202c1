import { createRef, useRef, useState } from 'react';
import { ContextMenu, editors, List } from 'rolltop';
import { rules } from 'rolltop/validation';
import { expect, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { control, copied, editableColumns, EditableParts } from '#test/editing.js';
import { expectWhollyShown } from '#test/rows.js';
import { cell, grid, manyParts, names, Parts, parts } from '#test/table.js';

const cellOf = (text) => screen.getByText(text).closest('[role=gridcell]');
const editor = () => document.querySelector('[data-status]:not([data-status=dormant]) input');
const focusedCell = () => document.activeElement.closest('[role=gridcell]');

function setUp(props) {
  const log = [];
  return { log, ...render(<EditableParts log={log} {...props} />) };
}

test.each([
  ['Enter', () => userEvent.keyboard('{Enter}Hook'), 'Hook'],
  ['F2', () => userEvent.keyboard('{F2}s'), 'Anchors'],
  ['typing', () => userEvent.keyboard('Hook'), 'Hook'],
  ['a double click', () => userEvent.dblClick(cellOf('Anchor')).then(() => userEvent.keyboard('Hook')), 'Hook'],
])('%s starts an edit, and Enter commits it without starting another', async (_, start, value) => {
  const { log } = setUp();
  await userEvent.click(cellOf('Anchor'));
  await start();
  await userEvent.keyboard('{Enter>3/}');
  expect(log).toEqual([{ key: 1, column: 'name', value, previous: 'Anchor', reason: 'edit' }]);
  expect(editor()).toBeNull();
  expect(focusedCell()).toBe(cellOf(value));
});

test('Escape cancels, an untouched value reports nothing, and Tab goes on to the next editable cell', async () => {
  const { log } = setUp({ selectionMode: 'multiple' });
  await userEvent.click(cellOf('Anchor'));
  await userEvent.keyboard('x{Escape}{Enter}{Enter}');
  expect(log).toEqual([]);
  expect(screen.getAllByRole('row', { selected: true })).toHaveLength(1);
  await userEvent.keyboard('Hook{Tab}12{Tab}Nut{Shift>}{Tab}{/Shift}');
  expect(log.map(({ key, value }) => [key, value])).toEqual([
    [1, 'Hook'],
    [1, 12],
    [2, 'Nut'],
  ]);
  expect(focusedCell()).toBe(cellOf('12'));
});

test('the table stays one tab stop while an editable cell has focus', async () => {
  render(
    <>
      <button>Before</button>
      <EditableParts />
      <button>After</button>
    </>,
  );
  await userEvent.click(cellOf('Anchor'));
  await userEvent.tab();
  expect(screen.getByText('After')).toHaveFocus();
  await userEvent.tab({ shift: true });
  expect(focusedCell()).toBe(cellOf('Anchor'));
  await userEvent.tab({ shift: true });
  expect(screen.getByText('Before')).toHaveFocus();
});

test('a click on Save commits the edit first', async () => {
  const log = [];
  render(
    <>
      <EditableParts log={log} />
      <button onClick={() => log.push('save')}>Save</button>
    </>,
  );
  await userEvent.click(cellOf('Anchor'));
  await userEvent.keyboard('Hook');
  await userEvent.click(screen.getByText('Save'));
  expect(log).toEqual([expect.objectContaining({ value: 'Hook' }), 'save']);
  expect(screen.getByText('Save')).toHaveFocus();
});

test('a composition lands whole, and its Enter and Escape end only it', async () => {
  const { log } = setUp();
  await userEvent.click(cellOf('Anchor'));
  const input = document.activeElement;
  await cdp().send('Input.imeSetComposition', { text: 'n', selectionStart: 1, selectionEnd: 1 });
  await cdp().send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  for (const key of ['Enter', 'Escape']) {
    await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
  }
  await cdp().send('Input.insertText', { text: '日本' });
  expect([document.activeElement, input.value, log]).toEqual([input, '日本', []]);
  await userEvent.keyboard('{Enter}');
  expect(log[0].value).toBe('日本');
});

test('a character typed with AltGr is text', async () => {
  setUp();
  await userEvent.click(cellOf('Anchor'));
  await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'ż', code: 'KeyZ', modifiers: 3 });
  await cdp().send('Input.dispatchKeyEvent', { type: 'char', text: 'ż' });
  expect(editor()).toHaveValue('ż');
});

test('a refused draft stays with its message, also once the user has moved on', async () => {
  const { log } = setUp();
  await userEvent.click(cellOf('300'));
  await userEvent.keyboard('12x{Enter}');
  expect(editor()).toHaveFocus();
  expect(editor()).toHaveAccessibleDescription(/Stock.*number/);
  await userEvent.keyboard('{Backspace}00{Tab}');
  expect(screen.getByRole('alert')).toHaveTextContent('500');
  await userEvent.click(cellOf('Anchor'));
  expect(editor()).toHaveValue('1,200');
  expect(editor()).toBeInvalid();
  await userEvent.click(editor());
  await userEvent.keyboard('{Escape}');
  expect([editor(), log]).toEqual([null, []]);
});

test('rules clean the value, see the row, and may be async', async () => {
  const taken = rules.custom(async (name, { fields }) => name !== `Bin ${fields.bin}`, 'Name it after the part.');
  const { log } = setUp({ columns: [{ id: 'name', editor: editors.text(), rules: [rules.trim(), taken] }] });
  await userEvent.click(cellOf('Anchor'));
  await userEvent.keyboard('Bin A{Enter}');
  expect(await screen.findByRole('alert')).toHaveTextContent('Name it after the part.');
  await userEvent.keyboard('Hook  {Enter}');
  await expect.poll(() => log.map(({ value }) => value)).toEqual(['Hook']);
});

test('an async commit is pending, and a failed one keeps its draft for a retry', async () => {
  const saves = [];
  const { log } = setUp({ save: () => saves[saves.push(Promise.withResolvers()) - 1].promise });
  await userEvent.click(cellOf('Anchor'));
  await userEvent.keyboard('Hook{Enter}{ArrowDown}');
  expect(editor().closest('[aria-busy=true]')).not.toBeNull();
  expect(focusedCell()).toBe(cellOf('bolt M8'));
  saves[0].reject(new Error('Offline.'));
  expect(await screen.findByRole('alert')).toHaveTextContent('Offline.');
  expect(editor()).toHaveValue('Hook');
  await userEvent.click(screen.getByRole('button', { name: 'Retry' }));
  saves[1].resolve();
  await expect.poll(editor).toBeNull();
  expect([names()[1], log.length]).toEqual(['Hook', 2]);
});

test('a draft stays on its record while rows are inserted, sorted and refreshed', async () => {
  const { log, rerender } = setUp();
  await userEvent.click(cellOf('Anchor'));
  await userEvent.keyboard('Ho');
  const fresh = (rows) => [{ id: 9, name: 'Axle' }, ...rows.map((row) => ({ ...row }))];
  rerender(<EditableParts log={log} arrange={fresh} sort={[{ column: 'name', direction: 'desc' }]} />);
  await userEvent.keyboard('ok{Enter}');
  expect(log).toEqual([{ key: 1, column: 'name', value: 'Hook', previous: 'Anchor', reason: 'edit' }]);
});

test('undo restores the cell that was edited under a filter, and redo repeats it', async () => {
  const { log, rerender } = setUp({ search: 'washer' });
  await userEvent.click(cellOf('300'));
  await userEvent.keyboard('7{Enter}');
  rerender(<EditableParts log={log} />);
  await userEvent.keyboard('{Control>}{Home}{/Control}');
  await control('z');
  expect(log[1]).toEqual({ key: 3, column: 'stock', value: 300, previous: 7, reason: 'undo' });
  expect(focusedCell()).toBe(cellOf('300'));
  await control('z');
  await control('y');
  expect(log.slice(2)).toEqual([{ key: 3, column: 'stock', value: 7, previous: 300, reason: 'redo' }]);
});

test('a table, a column or a cell can be made read-only', async () => {
  const columns = [
    { ...editableColumns[0], editable: (part) => part.bin === 'B' },
    { ...editableColumns[2], editable: false },
  ];
  const { rerender } = setUp({ columns });
  const readOnly = () => ['Anchor', '300', 'bolt M8'].map((text) => cellOf(text).ariaReadOnly);
  expect(readOnly()).toEqual(['true', 'true', null]);
  await userEvent.dblClick(cellOf('Anchor'));
  await userEvent.keyboard('x{F2}');
  expect(editor()).toBeNull();
  rerender(<EditableParts columns={columns} editable={false} />);
  expect(readOnly()).toEqual(['true', 'true', 'true']);
});

function Growing({ apiRef, count = 3 }) {
  const [rows, setRows] = useState(() => manyParts(count));
  const own = useRef(null);
  const api = apiRef ?? own;
  function add({ after }) {
    setRows(rows.toSpliced(after === null ? rows.length : after + 1, 0, { id: 9000, name: 'New' }));
    return 9000;
  }
  return (
    <>
      <ContextMenu rowsOf={api} items={(row) => api.current.rowMenu(row)}>
        <Parts
          apiRef={api}
          items={rows}
          columns={editableColumns}
          selectionMode="multiple"
          onEdit={() => {}}
          onAdd={add}
          onDelete={(keys) => setRows(rows.filter(({ id }) => !keys.has(id)))}
        />
      </ContextMenu>
      <button onClick={() => api.current.edit(add({ after: 700 }), 'stock')}>New</button>
    </>
  );
}

test('a row that is added and edited in one handler opens in view', async () => {
  const api = createRef();
  render(<Growing apiRef={api} count={1000} />);
  await userEvent.click(screen.getByRole('button', { name: 'New' }));
  expect(screen.getByRole('spinbutton', { name: 'Stock' })).toHaveFocus();
  expectWhollyShown(focusedCell(), grid());
  expect(focusedCell().parentElement).toHaveAttribute('aria-rowindex', '703');
  expect(focusedCell().getBoundingClientRect().bottom).toBeLessThanOrEqual(
    cell('Add row').getBoundingClientRect().top + 1,
  );
  expect(() => api.current.edit(1, 'bin')).toThrow(/"bin".*has an editor/);
});

test('the add row is reached by the arrows, and opens the new row', async () => {
  render(<Growing />);
  await userEvent.keyboard('{Tab}{Control>}{End}{/Control}{ArrowDown}');
  expect(cell('Add row')).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  expect(editor()).toHaveFocus();
  expect(editor()).toHaveValue('New');
});

test('the row menu inserts below, edits, and deletes the selection', async () => {
  render(<Growing />);
  async function choose(text, name) {
    await userEvent.click(cellOf(text), { button: 'right' });
    await userEvent.click(screen.getByRole('menuitem', { name }));
  }
  await choose('Part 0', 'Insert below');
  await expect.poll(() => document.activeElement).toBe(editor());
  await userEvent.keyboard('{Escape}');
  expect(names()).toEqual(['Part 0', 'New', 'Part 1', 'Part 2']);
  await choose('Part 1', 'Edit');
  await expect.poll(() => document.activeElement.value).toBe('Part 1');
  await userEvent.keyboard('{Escape} {Shift>}{ArrowDown}{/Shift}');
  await choose('Part 2', 'Delete');
  await expect.poll(names).toEqual(['Part 0', 'New']);
});

test('Ctrl+C copies the selected rows as they show, and no hidden ones', async () => {
  const items = [...parts, { id: 5, name: '<b>Nut</b>\tM4', bin: 'A', stock: 1200 }];
  setUp({
    initial: items,
    selectionMode: 'multiple',
    defaultSelection: [0, 1, 5],
    search: 'A',
    sort: [{ column: 'stock', direction: 'desc' }],
  });
  await userEvent.tab();
  const flavours = await copied();
  expect(flavours['text/plain'].split(/\r?\n/).filter(Boolean)).toEqual(['"<b>Nut</b>\tM4"\tA\t1,200', 'Anchor\tA\t']);
  expect(flavours['text/html']).toContain('&lt;b&gt;Nut');
});

test('a copy past the limit is refused, and says why', async () => {
  render(<Parts items={{ length: 700_000, at: (id) => ({ id }) }} selectionMode="multiple" />);
  await userEvent.tab();
  await control('a');
  expect(await copied()).toEqual({});
  expect(screen.getByText(/at most 2,000,000 cells/, { selector: '[aria-hidden] *' })).toBeVisible();
});

test('a List edits, adds and copies in the same way', async () => {
  const onEdit = vi.fn();
  const onAdd = vi.fn();
  render(<List aria-label="Ports" items={['Bergen', 'Porto']} editor={editors.text()} onEdit={onEdit} onAdd={onAdd} />);
  await userEvent.keyboard('{Tab}{ArrowDown}Oporto{Enter}');
  expect(onEdit).toHaveBeenCalledExactlyOnceWith(
    { key: 'Porto', column: 'label', value: 'Oporto', previous: 'Porto' },
    { reason: 'edit' },
  );
  expect((await copied())['text/plain'].trim()).toBe('Porto');
  await userEvent.keyboard('{ArrowDown}{Enter}');
  await frames();
  expect(onAdd).toHaveBeenCalledExactlyOnceWith({ after: null });
});

test('a Save button can tell that a draft was refused', async () => {
  const apiRef = createRef();
  const seen = [];
  render(
    <>
      <EditableParts apiRef={apiRef} />
      <button onClick={() => seen.push(apiRef.current.getDrafts())}>Save</button>
    </>,
  );
  for (const text of ['900', '90']) {
    apiRef.current.edit(0, 'stock');
    await userEvent.fill(await screen.findByRole('spinbutton'), text);
    await userEvent.click(screen.getByRole('button', { name: 'Save' }));
  }
  expect(seen).toEqual([[{ key: 0, column: 'stock', text: '900', status: 'refused' }], []]);
});
