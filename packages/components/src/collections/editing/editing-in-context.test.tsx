import { createRef } from 'react';
import { columnFilters, editors, List, RolltopProvider, Tree } from 'rolltop';
import { rules } from 'rolltop/validation';
import { describe, expect, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { control, editableColumns, EditableParts } from '#test/editing.js';
import { grid, manyParts, names, parts } from '#test/table.js';

const cellOf = (text) => screen.getByText(text).closest('[role=gridcell]');
const notice = () => document.querySelector('.rolltop-collection-notice');
const changes = (log) => log.map(({ key, value }) => [key, value]);

function setUp(props) {
  const log = [];
  return { log, ...render(<EditableParts log={log} {...props} />) };
}

function heldSaves() {
  const saves = [];
  return { saves, save: () => saves[saves.push(Promise.withResolvers()) - 1].promise };
}

describe('in a form', () => {
  const columns = [
    { id: 'name', filter: columnFilters.text(), editor: editors.text() },
    { id: 'bin', filter: columnFilters.values(), editor: editors.choice(['A', 'B'], { alwaysOpen: true }) },
    { id: 'stock', filter: columnFilters.number() },
    { id: 'id', filter: columnFilters.custom(() => <input aria-label="Own" />) },
  ];
  function inForm() {
    const log = [];
    const onSubmit = vi.fn((event) => event.preventDefault());
    const { container } = render(
      <form onSubmit={onSubmit}>
        <EditableParts log={log} columns={columns} checkboxes style={{ width: 400 }} />
        <button>Send</button>
      </form>,
    );
    return { log, onSubmit, form: container.querySelector('form') };
  }

  test.each(['name', 'bin', 'stock', 'id'])('Enter in the filter of %s submits nothing', async (id) => {
    const { onSubmit } = inForm();
    await userEvent.click(screen.getByRole('button', { name: `Filter by ${id}` }));
    await userEvent.keyboard('7{Enter}');
    expect(document.activeElement).toHaveDisplayValue('7');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('Enter in a cell submits nothing, with any modifier', async () => {
    const { onSubmit } = inForm();
    await userEvent.click(cellOf('Anchor'));
    await userEvent.keyboard('{Control>}{Enter}{/Control}{Alt>}{Enter}{/Alt}{Enter}');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('a reset leaves the selection, the filters and the cells as they are', async () => {
    const { log, form } = inForm();
    await userEvent.click(screen.getByRole('checkbox', { name: 'Select Anchor' }));
    await userEvent.click(screen.getAllByRole('combobox')[1]);
    await userEvent.click(screen.getByRole('option', { name: 'B' }));
    await userEvent.click(screen.getByRole('button', { name: 'Filter by name' }));
    await userEvent.keyboard('anc');
    form.reset();
    await frames();
    expect([names(), changes(log)]).toEqual([['Anchor'], [[1, 'B']]]);
    expect(screen.getByRole('checkbox', { name: 'Select Anchor' })).toBeChecked();
  });
});

describe('to assistive technology', () => {
  test('a cell that waits for typing has its text as its name, once', async () => {
    setUp();
    await userEvent.click(cellOf('Anchor'));
    const { frameTree } = await cdp().send('Page.getFrameTree');
    const frameId = frameTree.childFrames.find(({ frame }) => frame.url === location.href).frame.id;
    const { nodes } = await cdp().send('Accessibility.getFullAXTree', { frameId });
    const cells = nodes.filter(({ role }) => role?.value === 'gridcell').map(({ name }) => name.value);
    expect(cells.filter((name) => name.includes('Anchor'))).toEqual(['Anchor']);
  });

  const ports = <List aria-label="Ports" items={['Bergen']} editor={editors.text()} onEdit={() => {}} />;

  test('an editable option has focus itself, and a dead key opens its editor', async () => {
    render(ports);
    await userEvent.tab();
    expect(screen.getByRole('option', { name: 'Bergen' })).toHaveFocus();
    expect(screen.queryByRole('textbox')).toBeNull();
    await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Dead' });
    await cdp().send('Input.insertText', { text: 'Å' });
    expect(screen.getByRole('textbox')).toHaveValue('Å');
  });

  test('in a language with an input method, a composition lands in the option', async () => {
    render(<RolltopProvider locale="ja-JP">{ports}</RolltopProvider>);
    await userEvent.tab();
    await cdp().send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
    await cdp().send('Input.insertText', { text: '日本' });
    expect(screen.getByRole('textbox')).toHaveValue('日本');
  });
});

test('a warning shows while the user types, saves all the same, and is told again afterwards', async () => {
  const lookUp = vi.fn();
  const checks = [
    rules.custom((stock) => stock.toFixed() <= 100, { severity: 'warning', message: 'That is a lot.' }),
    rules.custom(async () => lookUp() ?? true),
  ];
  const { log } = setUp({ columns: [{ id: 'stock', editor: editors.number(), rules: checks }] });
  await userEvent.click(cellOf('5'));
  await userEvent.keyboard('1{Backspace}200');
  expect(document.activeElement).toHaveAccessibleDescription('That is a lot.');
  expect(document.activeElement).toBeValid();
  await userEvent.keyboard('{Backspace}');
  expect(screen.queryByText('That is a lot.')).toBeNull();
  await userEvent.keyboard('1{Enter}');
  await expect.poll(notice).toHaveTextContent('That is a lot.');
  expect(changes(log)).toEqual([[2, 201]]);
  expect(lookUp).toHaveBeenCalledOnce();
});

test('Space leaves the value alone where rows cannot be selected', async () => {
  const { log } = setUp({ columns: [{ id: 'name', editor: editors.text() }] });
  await userEvent.click(cellOf('Anchor'));
  await userEvent.keyboard(' ');
  await userEvent.click(cellOf('Washer'));
  expect(log).toEqual([]);
});

test.each(['Anchor', '300'])('an editor that was only opened on %s does not write over fresh data', async (text) => {
  const { log, rerender } = setUp();
  await userEvent.dblClick(cellOf(text));
  const fresh = (rows) => rows.map((row) => ({ ...row, name: `New ${row.id}`, stock: row.id }));
  rerender(<EditableParts log={log} arrange={fresh} />);
  await userEvent.keyboard('{Enter}');
  expect(log).toEqual([]);
});

test('Tab passes over rows that cannot be edited', async () => {
  setUp({ editable: ({ bin }) => bin === 'B', columns: editableColumns.slice(0, 2) });
  await userEvent.click(cellOf('Bolt M10'));
  await userEvent.keyboard('{Enter}{Tab}');
  expect(cellOf('bolt M8')).toContainElement(document.activeElement);
});

test.each([
  ['is always open', { columns: [{ id: 'name', editor: editors.text({ alwaysOpen: true }) }] }],
  ['is still saving', { columns: editableColumns.slice(0, 1), save: heldSaves().save }],
])('Tab leaves the table from a last editor that %s', async (_, props) => {
  render(
    <>
      <EditableParts {...props} />
      <button>After</button>
    </>,
  );
  await userEvent.keyboard('{Tab}{Control>}{End}{/Control}{F2}s{Tab}');
  expect(screen.getByText('After')).toHaveFocus();
});

test('an undo during a save waits for it, and is dropped if that fails', async () => {
  const { saves, save } = heldSaves();
  const { log } = setUp({ save });
  await userEvent.click(cellOf('Anchor'));
  await userEvent.keyboard('Hook{Enter}');
  saves[0].resolve();
  await userEvent.keyboard('{ArrowDown}Nut{Enter}');
  await control('z');
  expect(log).toHaveLength(2);
  saves[1].resolve();
  await expect.poll(() => changes(log)[2]).toEqual([2, 'bolt M8']);
  saves[2].resolve();
  await screen.findByText('bolt M8');
  await userEvent.keyboard('Pin{Enter}');
  await control('z');
  saves[3].reject(new Error('Offline.'));
  await screen.findByText('Offline.');
  expect(log).toHaveLength(4);
});

test('a save that fails out of view says so', async () => {
  const { saves, save } = heldSaves();
  setUp({ save, initial: manyParts(200) });
  await userEvent.click(cellOf('Part 1'));
  await userEvent.keyboard('Hook{Enter}{Control>}{End}{/Control}');
  saves[0].reject(new Error('Offline.'));
  await expect.poll(notice).toHaveTextContent('An edit that is out of view was not saved. Offline.');
});

test('edit goes to the row where the user has hidden the column', async () => {
  const api = createRef();
  setUp({ apiRef: api, defaultColumnLayout: [{ id: 'stock', hidden: true }] });
  await userEvent.tab();
  api.current.edit(3, 'stock');
  await expect.poll(() => cellOf('Washer').contains(document.activeElement)).toBe(true);
});

test('an undo opens the branch that hides its row', async () => {
  const initial = parts.map((part) => ({ ...part, parent: part.id === 1 ? 0 : null }));
  setUp({ initial, getParentKey: ({ parent }) => parent, defaultExpanded: [0] });
  await userEvent.click(cellOf('Anchor'));
  await userEvent.keyboard('Hook{Enter}{ArrowUp}{ArrowLeft}');
  expect(screen.queryByText('Hook')).toBeNull();
  await control('z');
  expect(cellOf('Anchor')).toContainElement(document.activeElement);
});

test('a link in a tree is followed on Enter, and not by a click in its editor', async () => {
  const onNavigate = vi.fn();
  const editing = { editor: editors.text(), onEdit: () => {} };
  render(<Tree aria-label="Pages" items={['Home']} getHref={() => '#home'} onNavigate={onNavigate} {...editing} />);
  await userEvent.keyboard('{Tab}{Enter}');
  expect(onNavigate).toHaveBeenCalledOnce();
  await userEvent.keyboard('{F2}');
  await userEvent.click(screen.getByRole('textbox'));
  expect(location.hash).toBe('');
  await userEvent.keyboard('{Escape}');
  expect(screen.getByRole('treeitem')).toHaveAttribute('href', '#home');
});

test('in right-to-left, a number stays at its side as it is edited', async () => {
  setUp({ dir: 'rtl' });
  await userEvent.dblClick(cellOf('300'));
  expect(grid()).toContainElement(document.activeElement);
  expect(getComputedStyle(document.activeElement).textAlign).toBe('left');
});

test('typing does not go on into a neighbour when the app takes the row out, and resumes as it returns', async () => {
  const { log, rerender } = setUp({ pageSize: 2 });
  await userEvent.click(cellOf('Anchor'));
  await userEvent.keyboard('Ho');
  rerender(<EditableParts log={log} pageSize={2} arrange={(rows) => rows.toSpliced(1, 1)} />);
  await userEvent.keyboard('oX{Backspace}k{Enter}');
  expect([log, names()]).toEqual([[], ['Bolt M10', 'bolt M8']]);
  expect(notice()).toHaveTextContent('Its draft is kept.');
  rerender(<EditableParts log={log} pageSize={2} />);
  await userEvent.keyboard('ok{Enter}');
  expect(changes(log)).toEqual([[1, 'Hook']]);
});

test('Escape on a cell drops the draft that could not be saved', async () => {
  setUp({ columns: [{ id: 'done', editor: editors.checkbox() }], save: () => Promise.reject(new Error('Offline.')) });
  await userEvent.keyboard('{Tab} ');
  await screen.findByText('Offline.');
  await userEvent.keyboard('{Escape}');
  expect([screen.queryByText('Offline.'), screen.queryByRole('checkbox', { checked: true })]).toEqual([null, null]);
});
