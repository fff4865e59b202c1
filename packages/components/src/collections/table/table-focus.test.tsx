import { createPortal } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { frames, mouse, render, screen, userEvent } from '#test/browser.js';
import { counted, expectWhollyShown, scrolledBy, viewOf } from '#test/rows.js';
import { cell, grid, header, manyParts, partColumns, Parts, parts, selectedNames } from '#test/table.js';

const wide = Array.from({ length: 30 }, (_, column) => ({
  id: `c${column}`,
  width: 110,
  value: (row) => `${row}:${column}`,
}));
const Wide = (props) => (
  <Parts items={counted(1_000_000)} getKey={undefined} columns={wide} rowHeight={35} {...props} />
);
const between = (table) => (
  <>
    <button>Before</button>
    {table}
    <button>After</button>
  </>
);

async function press(keys, name) {
  await userEvent.keyboard(keys);
  expect(cell(name)).toHaveFocus();
  expectWhollyShown(cell(name), grid());
}

describe.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
])('in %s', (dir, forward, back) => {
  test('keys reach every corner of a million rows, and show the cell whole', async () => {
    render(<Wide dir={dir} />);
    await press('{Tab}', '0:0');
    await press(`${forward.repeat(7)}{ArrowDown}`, '1:7');
    await press('{PageDown}', '9:7');
    await press('{End}', '9:29');
    await press(`{PageUp}${back.repeat(7)}`, '1:22');
    await press('{Home}', '1:0');
    await press('{Control>}{End}{/Control}', '999999:29');
    await press('{ArrowDown}{ArrowUp}', '999998:29');
    await press('{Control>}{Home}{/Control}', '0:0');
    await userEvent.keyboard('{ArrowUp}');
    expect(header('c0')).toHaveFocus();
  });

  test('an arrow moves by one from a cell that was scrolled far out of view', async () => {
    render(<Wide dir={dir} />);
    await userEvent.click(cell('3:2'));
    const focused = document.activeElement;
    grid().scrollTo({ top: 4_000_000, left: dir === 'rtl' ? -2000 : 2000 });
    await frames();
    expect(document.activeElement).toBe(focused);
    expect(focused).toHaveTextContent('3:2');
    await press('{ArrowDown}', '4:2');
  });
});

test('is one tab stop, which remembers its cell, whatever the cells hold', async () => {
  const columns = [{ id: 'bin', cell: ({ item }) => <a href="#bin">Bin of {item.name}</a> }, partColumns[0]];
  render(between(<Parts columns={columns} checkboxes />));
  await userEvent.click(screen.getByText('Before'));
  await userEvent.keyboard('{Tab}{End}{ArrowDown}{Tab}');
  expect(screen.getByText('After')).toHaveFocus();
  await press('{Shift>}{Tab}{/Shift}', 'Anchor');
  await userEvent.tab({ shift: true });
  expect(screen.getByText('Before')).toHaveFocus();
  await press('{Tab}', 'Anchor');
});

test('Tab first lands in view, and later brings the remembered cell back', async () => {
  render(between(<Wide />));
  grid().scrollTop = 700;
  await frames();
  await userEvent.click(screen.getByText('Before'));
  await press('{Tab}', '20:0');
  await userEvent.tab();
  grid().scrollTop = 3_000_000;
  await frames();
  await userEvent.tab({ shift: true });
  await frames();
  expect(cell('20:0')).toHaveFocus();
  expectWhollyShown(cell('20:0'), grid());
});

test("Enter goes into a cell's controls, which keep their keys and clicks, and Escape comes out", async () => {
  const onOrder = vi.fn();
  const order = ({ item }) => (
    <>
      <input aria-label={`Amount of ${item.name}`} size={3} />
      <button onClick={onOrder}>Order {item.name}</button>
    </>
  );
  render(<Parts selectionMode="single" columns={[{ id: 'id', cell: order }]} />);
  await userEvent.keyboard('{Tab}{Enter}1 3{ArrowLeft}{ArrowDown}{Home}0');
  expect(screen.getByLabelText('Amount of Bolt M10')).toHaveValue('01 3');
  await userEvent.keyboard('{Tab}{Enter}{Escape}');
  expect(document.activeElement).toHaveRole('gridcell');
  await userEvent.click(screen.getByText('Order Washer'));
  expect(onOrder).toHaveBeenCalledTimes(2);
  expect(selectedNames()).toEqual([]);
});

test('focus follows its row through a sort, and passes to a neighbour when the row goes', async () => {
  const items = manyParts(500);
  const { rerender } = render(<Parts items={items} />);
  await userEvent.click(cell('Part 3'));
  rerender(<Parts items={items} sort={[{ column: 'name', direction: 'desc' }]} />);
  expect(cell('Part 3')).toHaveFocus();
  expect(scrolledBy(grid(), 30)).toBe(0);
  await press('{ArrowDown}', 'Part 2');
  rerender(<Parts items={items.toSpliced(2, 1)} sort={[{ column: 'name', direction: 'desc' }]} />);
  expect(cell('Part 1')).toHaveFocus();
  rerender(<Parts items={[]} />);
  expect(header('Name')).toHaveFocus();
});

test('takes no focus from elsewhere when its rows change', async () => {
  const { rerender } = render(between(<Parts />));
  await userEvent.click(cell('Washer'));
  await userEvent.click(screen.getByText('After'));
  rerender(between(<Parts items={parts.slice(0, 2)} />));
  expect(screen.getByText('After')).toHaveFocus();
});

test('a press on the scrollbar does not scroll back to the focused cell', async () => {
  render(<Wide />);
  await userEvent.click(cell('3:2'));
  const { right, bottom } = viewOf(grid());
  await mouse.move(right + 4, bottom - 60);
  await mouse.down();
  await mouse.up();
  await expect.poll(() => scrolledBy(grid(), 35)).toBeGreaterThan(250);
  expect(cell('3:2')).toHaveFocus();
});

test("the app's key handler runs first and can veto, and keys in a portal are not the table's", async () => {
  const columns = [
    partColumns[0],
    { id: 'id', cell: ({ value }) => value === 0 && createPortal(<button>Outside</button>, document.body) },
  ];
  render(
    <Parts
      columns={columns}
      selectionMode="single"
      onKeyDown={(event) => event.key === 'End' && event.preventDefault()}
    />,
  );
  await press('{Tab}{End}', 'Bolt M10');
  await userEvent.click(screen.getByText('Outside'));
  await userEvent.keyboard('{ArrowDown}');
  expect(screen.getByText('Outside')).toHaveFocus();
  expect(selectedNames()).toEqual([]);
});
