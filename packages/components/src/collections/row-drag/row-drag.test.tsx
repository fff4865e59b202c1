import { useRef, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { editors, List, RowDrag, Table } from 'rolltop';
import { moveRow } from 'rolltop/core';
import { announced } from '#test/announced.js';
import { frames, mouse, render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { centreOf, touch } from '#test/touch.js';

const STOPS = Array.from({ length: 60 }, (_, index) => `Stop ${index}`);
const collections = {
  List: (props) => <List {...props} />,
  Table: (props) => <Table columns={[{ id: 'name', header: 'Name', value: (stop) => stop }]} {...props} />,
};

const row = (name) => screen.getAllByText(name)[0].closest('[data-index]');
const indicator = () => document.querySelector('.rolltop-row-drag-indicator');
const withAlt = (keys) => userEvent.keyboard(`{Alt>}${keys}{/Alt}`);

function pointIn(name, part) {
  const { left, top, height } = row(name).getBoundingClientRect();
  return [left + 60, top + height * part];
}

async function carry(name, to) {
  await mouse.move(...pointIn(name, 0.5));
  await mouse.down();
  await mouse.move(...to);
}

conformance('RowDrag', (props) => (
  <RowDrag rowsOf={{ current: null }} onMove={() => {}} {...props}>
    Route
  </RowDrag>
));

describe.each(Object.keys(collections))('the rows of a %s', (kind) => {
  async function setUp(options = {}, own = {}) {
    const onMove = vi.fn();
    function Route() {
      const [items, setItems] = useState(STOPS);
      const apiRef = useRef(null);
      function move(change) {
        onMove(`${change.rows.map(({ item }) => item).join(', ')} ${change.position} ${change.target.item}`);
        setItems(moveRow(items, change));
      }
      const props = { 'aria-label': 'Route', apiRef, items, selectionMode: 'single', style: { height: 300 } };
      return (
        <RowDrag rowsOf={apiRef} onMove={move} {...options}>
          {collections[kind]({ ...props, ...own })}
        </RowDrag>
      );
    }
    render(<Route />);
    await screen.findByText('Stop 1');
    return () => onMove.mock.calls.flat();
  }

  test('move with the mouse to where the line shows, with no click', async () => {
    const moves = await setUp();
    await carry('Stop 1', pointIn('Stop 4', 0.8));
    expect(indicator().getBoundingClientRect().top).toBe(row('Stop 4').getBoundingClientRect().bottom);
    await mouse.up();
    expect(moves()).toEqual(['Stop 1 after Stop 4']);
    expect(row('Stop 1')).toHaveAttribute('data-index', '4');
    expect(document.querySelector('[aria-selected=true], [data-dragging]')).toBeNull();
    await expect.poll(announced).toBe('Moved Stop 1 after Stop 4.');
  });

  test('stay put on Escape, beside themselves, outside, and where the app says no', async () => {
    const moves = await setUp({ canDrop: ({ target }) => target.index !== 6, canDrag: (stop) => stop !== 'Stop 5' });
    for (const to of [pointIn('Stop 2', 0.2), pointIn('Stop 0', 0.8), pointIn('Stop 6', 0.2), [200, 600]]) {
      await carry('Stop 1', to);
      expect(indicator()).toBeNull();
      await mouse.up();
    }
    await frames();
    row('Stop 1').parentElement.parentElement.scrollTop = 0;
    await frames();
    await carry('Stop 5', pointIn('Stop 2', 0.2));
    await mouse.up();
    await carry('Stop 1', pointIn('Stop 4', 0.2));
    await userEvent.keyboard('{Escape}');
    await mouse.up();
    expect(moves()).toEqual([]);
  });

  test('follow a finger to the far end, long after the row has scrolled away', async () => {
    const moves = await setUp();
    const { x, y } = centreOf(row('Stop 1'));
    const root = row('Stop 1').parentElement.parentElement;
    await touch.down(x, y);
    await expect.poll(() => document.querySelector('.rolltop-row-drag-preview')?.textContent).toBe('Stop 1');
    await touch.move(x, root.getBoundingClientRect().bottom - 3);
    await expect
      .poll(() => root.scrollHeight - root.clientHeight - root.scrollTop, { timeout: 20_000 })
      .toBeLessThan(1);
    await touch.up();
    expect(moves()).toEqual(['Stop 1 after Stop 59']);
  });

  test('take the selection along, also what is out of view, but not what cannot be dragged', async () => {
    const defaultSelection = ['Stop 50', 'Stop 3', 'Stop 1', 'Stop 2'];
    const moves = await setUp(
      { canDrag: (stop) => stop !== 'Stop 2' },
      { selectionMode: 'multiple', defaultSelection },
    );
    await carry('Stop 3', pointIn('Stop 5', 0.8));
    expect(document.querySelector('.rolltop-row-drag-preview')).toHaveTextContent('3 rows');
    expect(document.querySelectorAll('[data-dragging]')).toHaveLength(2);
    await mouse.up();
    await expect.poll(announced).toBe('Moved 3 rows after Stop 5.');
    expect(['Stop 1', 'Stop 3', 'Stop 50'].map((name) => row(name).dataset.index)).toEqual(['4', '5', '6']);
    await carry('Stop 0', pointIn('Stop 4', 0.8));
    await mouse.up();
    expect(moves()).toEqual(['Stop 1, Stop 3, Stop 50 after Stop 5', 'Stop 0 after Stop 4']);
  });

  test('move as a block by key, a row at a time', async () => {
    const moves = await setUp({}, { selectionMode: 'multiple' });
    await userEvent.click(screen.getByText('Stop 1'));
    await userEvent.keyboard('{Shift>}{ArrowDown}{ArrowDown}{/Shift}');
    for (const key of ['{ArrowDown}', '{ArrowUp}', '{ArrowUp}', '{ArrowUp}']) await withAlt(key);
    expect(moves()).toEqual([5, 4, 0].map((stop) => `Stop 1, Stop 2, Stop 3 before Stop ${stop}`));
  });

  test('move by key and keep focus', async () => {
    const moves = await setUp();
    await userEvent.click(screen.getByText('Stop 1'));
    await withAlt('{ArrowDown}');
    await withAlt('{ArrowUp}{ArrowUp}{ArrowUp}');
    await withAlt('{Enter}');
    await userEvent.keyboard('{PageDown}{Escape}');
    await withAlt('{Enter}');
    await userEvent.keyboard('{End}');
    await expect.poll(announced).toBe('Move after Stop 59.');
    await userEvent.keyboard('{Enter}');
    expect(moves()).toEqual(['Stop 1 before Stop 3', 'Stop 1 before Stop 0', 'Stop 1 after Stop 59']);
    await expect.poll(() => document.activeElement.textContent).toBe('Stop 1');
    expect(row('Stop 1')).toHaveAttribute('data-index', '59');
  });
});

test('a row moves by keys from a cell that can be edited', async () => {
  const onMove = vi.fn();
  const api = { current: null };
  const columns = [{ id: 'name', value: (stop) => stop, editor: editors.text() }];
  render(
    <RowDrag rowsOf={api} onMove={onMove}>
      <Table
        aria-label="Route"
        apiRef={api}
        items={STOPS}
        columns={columns}
        onEdit={() => {}}
        style={{ height: 300 }}
      />
    </RowDrag>,
  );
  await userEvent.click(screen.getByText('Stop 1'));
  await withAlt('{ArrowDown}');
  expect(onMove.mock.calls[0][0]).toMatchObject({ key: 'Stop 1', position: 'before', target: { key: 'Stop 3' } });
});
