import { createRef, useImperativeHandle, useState } from 'react';
import { editors } from 'rolltop';
import { expect, test, vi } from 'vitest';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { control } from '#test/editing.js';
import { expectWhollyShown } from '#test/rows.js';
import { grid, manyParts, names, Parts, parts } from '#test/table.js';

const columns = [
  { id: 'name', editor: editors.text() },
  { id: 'stock', editor: editors.number() },
];
const notice = () => document.querySelector('.rolltop-collection-notice')?.textContent;

function Stock({ ref, store = (value) => value, initial = parts, ...props }) {
  const [rows, setRows] = useState(initial);
  const set = (key, column, value) =>
    setRows((all) => all.map((row) => (row.id === key ? { ...row, [column]: value } : row)));
  useImperativeHandle(ref, () => ({ rows, set }));
  return (
    <Parts
      items={rows}
      columns={columns}
      onEdit={({ key, column, value }) => set(key, column, store(value))}
      onAdd={() => {
        setRows((all) => [...all, { id: 9, name: 'New' }]);
        return 9;
      }}
      onDelete={(keys) => setRows((all) => all.filter(({ id, parent }) => !keys.has(id) && !keys.has(parent)))}
      onRestore={(back) =>
        setRows((all) => back.reduce((next, { item, index }) => next.toSpliced(index, 0, item), all))
      }
      {...props}
    />
  );
}

function setUp(props) {
  const app = createRef();
  const api = createRef();
  render(<Stock ref={app} apiRef={api} {...props} />);
  async function remove(key) {
    api.current.rowMenu({ key }).at(-1).onAction();
    await frames();
  }
  return { app, api, remove };
}

async function edit(text, keys) {
  await userEvent.click(screen.getByText(text));
  await userEvent.keyboard(`${keys}{Enter}`);
}

test('an undo whose cell has changed since is skipped, with a notice, and the next one goes on', async () => {
  const { app } = setUp();
  await edit('Anchor', 'Hook');
  await edit('300', '47.8');
  app.current.set(3, 'stock', 47.9);
  await frames();
  await control('z');
  expect([app.current.rows[3].stock, names()[1]]).toEqual([47.9, 'Hook']);
  expect(notice()).toBe('That step was skipped, because stock has changed since.');
  await control('z');
  expect([app.current.rows[3].stock, names()[1]]).toEqual([47.9, 'Anchor']);
});

test('a value that the app tidies as it saves is no change from outside', async () => {
  const { api } = setUp({ store: (value) => value.toUpperCase() });
  await edit('Anchor', 'Hook');
  await edit('HOOK', 'Latch');
  api.current.undo();
  api.current.undo();
  await expect.poll(() => names()[1]).toBe('ANCHOR');
  await control('y');
  expect(names()[1]).toBe('HOOK');
});

test('deleted rows come back in their places, before an older edit is undone', async () => {
  const { app, remove } = setUp({ selectionMode: 'multiple', selection: [3, 0], search: 'o' });
  await edit('Anchor', 'Hook');
  await remove(0);
  expect(app.current.rows.map(({ id }) => id)).toEqual([1, 2, 4]);
  await control('z');
  expect(app.current.rows.map(({ name }) => name)).toEqual(['Bolt M10', 'Hook', 'bolt M8', 'Washer', 'Éclisse']);
  await control('y');
  expect(app.current.rows.map(({ id }) => id)).toEqual([1, 2, 4]);
  await control('zz');
  expect(app.current.rows).toEqual(parts);
});

test('a deleted branch comes back whole', async () => {
  const initial = parts.map((part) => ({ ...part, parent: part.id < 2 ? 3 : undefined }));
  const { app, api, remove } = setUp({ initial, getParentKey: (part) => part.parent });
  await remove(3);
  expect(app.current.rows).toHaveLength(2);
  api.current.undo();
  await expect.poll(() => app.current.rows).toEqual(initial);
});

test('an added row is undone after its edits, and redone with them', async () => {
  const { app } = setUp();
  await userEvent.click(screen.getByText('Add row'));
  await userEvent.keyboard('Pin{Enter}');
  await control('zz');
  expect(app.current.rows).toEqual(parts);
  await control('yy');
  expect(names().at(-1)).toBe('Pin');
});

test('an added row that has changed since is not deleted by an undo', async () => {
  const { app } = setUp();
  await userEvent.click(screen.getByText('Add row'));
  await userEvent.keyboard('{Escape}');
  app.current.set(9, 'stock', 12);
  await frames();
  await control('z');
  expect([names().at(-1), notice()]).toEqual(['New', 'That step was skipped, because its row has changed since.']);
});

test('without onRestore, undo says that a deletion stands, and leaves the older edit alone', async () => {
  const { remove } = setUp({ onRestore: undefined });
  await edit('Anchor', 'Hook');
  await remove(3);
  await control('z');
  expect(names()).toEqual(['Bolt M10', 'Hook', 'bolt M8', 'Éclisse']);
  expect(notice()).toMatch(/cannot be taken back/);
});

test('a deletion that the app did not carry out is no step', async () => {
  const { remove } = setUp({ onDelete() {} });
  await edit('Anchor', 'Hook');
  await remove(3);
  await control('z');
  expect(names()[1]).toBe('Anchor');
});

test("the app's own steps take their turn, and canUndo and canRedo follow", async () => {
  const onHistoryChange = vi.fn();
  const { api } = setUp({ onHistoryChange });
  const step = { undo: vi.fn(), redo: vi.fn() };
  expect([api.current.canUndo, api.current.canRedo]).toEqual([false, false]);
  await edit('Anchor', 'Hook');
  api.current.addUndoStep(step);
  await control('z');
  expect([step.undo.mock.calls.length, names()[1]]).toEqual([1, 'Hook']);
  await control('z');
  expect([api.current.canUndo, api.current.canRedo]).toEqual([false, true]);
  await control('yy');
  expect(step.redo).toHaveBeenCalledOnce();
  expect(onHistoryChange.mock.calls.map(([{ canUndo, canRedo }]) => [canUndo, canRedo])).toEqual([
    [true, false],
    [true, true],
    [false, true],
    [true, true],
    [true, false],
  ]);
  expect(() => api.current.addUndoStep({})).toThrow('the functions undo and redo');
});

test('a step that the app adds as it saves is undone with that edit', async () => {
  const step = { undo: vi.fn(), redo: vi.fn() };
  function store(value) {
    api.current.addUndoStep(step);
    return value;
  }
  const { api } = setUp({ store });
  await edit('Anchor', 'Hook');
  await control('z');
  expect([step.undo.mock.calls.length, names()[1], api.current.canUndo]).toEqual([1, 'Anchor', false]);
});

test('an undo leaves alone a row that was locked since, unless its own edit locked it', async () => {
  const { app } = setUp({ editable: (part) => part.bin !== 'locked' && part.name !== 'Done' });
  await edit('Washer', 'Done');
  await edit('Anchor', 'Hook');
  app.current.set(1, 'bin', 'locked');
  await frames();
  await control('zz');
  expect(names().slice(1, 4)).toEqual(['Hook', 'bolt M8', 'Washer']);
});

test('a row that is added under a search shows for as long as it is being filled in', async () => {
  const { app } = setUp({ search: 'bolt' });
  await userEvent.click(screen.getByText('Add row'));
  await userEvent.keyboard('Eye hook{Enter}');
  expect([names(), app.current.rows.length]).toEqual([['Bolt M10', 'bolt M8', 'Eye hook'], 6]);
  await userEvent.keyboard('{ArrowUp}');
  expect(names()).toEqual(['Bolt M10', 'bolt M8']);
});

test('in a long sorted table, an undo ends with its row in view', async () => {
  setUp({ initial: manyParts(20_000), sort: [{ column: 'stock', direction: 'desc' }] });
  await screen.findByText('19,999');
  await edit('19,999', '1');
  await userEvent.keyboard('{ArrowDown}');
  await frames(20);
  await control('z');
  await expect.poll(() => document.activeElement.closest('[role=row]').ariaRowIndex).toBe('2');
  await frames();
  expectWhollyShown(document.activeElement, grid());
});
