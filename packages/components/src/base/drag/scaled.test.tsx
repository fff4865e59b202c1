import { useRef } from 'react';
import { List, RowDrag, Slider, Spreadsheet } from 'rolltop';
import { createSheet } from 'rolltop/core';
import { useDrag } from 'rolltop/hooks';
import { describe, expect, test, vi } from 'vitest';
import { frames, mouse, render, screen } from '#test/browser.js';
import { cell, centreOf, drag } from '#test/sheet.js';
import { header, Parts } from '#test/table.js';

const boxOf = (element) => element.getBoundingClientRect();
const columns = ['name', 'bin', 'stock'].map((id) => ({ id, header: id, width: 100 }));

describe.each([
  ['scale 0.5', { scale: 0.5 }, 0.5],
  ['scale 1.5', { transform: 'scale(1.5)' }, 1.5],
  ['zoom 0.5', { zoom: 0.5 }, 0.5],
  ['zoom 1.5', { zoom: 1.5 }, 1.5],
])('under a CSS %s', (_, style, factor) => {
  async function show(children) {
    render(<div style={{ ...style, transformOrigin: '0 0', width: 500, padding: 20 }}>{children}</div>);
    await frames();
  }

  test("a column's edge follows the pointer", async () => {
    await show(<Parts columns={columns} style={{ width: 500 }} />);
    const { width } = boxOf(header('name'));
    const [x, y] = centreOf(header('name').querySelector('.rolltop-table-resizer'));
    await drag([x - 1, y], [x + 99, y]);
    expect(Math.abs(boxOf(header('name')).width - width - 100)).toBeLessThan(2);
  });

  test('a column lands where it is dropped', async () => {
    await show(<Parts columns={columns} style={{ width: 500 }} />);
    const [x, y] = centreOf(header('name'));
    await drag([x, y], [x + 120 * factor, y]);
    await drag(centreOf(header('stock')), centreOf(header('bin')));
    expect(screen.getAllByRole('columnheader').map(({ textContent }) => textContent)).toEqual(['stock', 'bin', 'name']);
  });

  test("a sheet's edges and selection follow the pointer", async () => {
    const onSelectionChange = vi.fn();
    const props = { 'aria-label': 'Budget', onSelectionChange, style: { height: 300 } };
    await show(<Spreadsheet sheet={createSheet({ rowCount: 20, columnCount: 9 })} {...props} />);
    await drag(centreOf(cell(1, 1)), centreOf(cell(4, 2)));
    expect(onSelectionChange.mock.lastCall[0].ranges).toEqual([{ row: 1, column: 1, rowCount: 4, columnCount: 2 }]);
    const { width } = boxOf(header('A'));
    const [x, y] = centreOf(header('A').querySelector('.rolltop-spreadsheet-resizer'));
    await drag([x, y], [x + 60, y]);
    expect(Math.abs(boxOf(cell(0, 0)).width - width - 60)).toBeLessThan(2);
  });

  test('a row drops where the line is drawn, low in the list too', async () => {
    const onMove = vi.fn();
    function Route() {
      const apiRef = useRef(null);
      const items = Array.from({ length: 9 }, (_, index) => `Stop ${index}`);
      return (
        <RowDrag rowsOf={apiRef} onMove={onMove}>
          <List aria-label="Route" apiRef={apiRef} items={items} style={{ height: 320 }} />
        </RowDrag>
      );
    }
    await show(<Route />);
    const target = boxOf(screen.getByRole('option', { name: 'Stop 8' }));
    await mouse.move(...centreOf(screen.getByRole('option', { name: 'Stop 1' })));
    await mouse.down();
    await mouse.move(target.left + 60, target.top + 3);
    await frames();
    const line = boxOf(document.querySelector('.rolltop-row-drag-indicator'));
    await mouse.up();
    expect(Math.abs(line.top - target.top) + Math.abs(line.width - target.width)).toBeLessThan(5);
    expect(onMove.mock.lastCall[0]).toMatchObject({ position: 'before', target: { key: 'Stop 8' } });
  });

  test('the copy of a dragged element keeps its size and its place under the pointer', async () => {
    function Card() {
      const { dragProps } = useDrag({ type: 'card', item: 1, label: 'Card' });
      return (
        <div {...dragProps} style={{ ...dragProps.style, width: 120, height: 60 }}>
          Card
        </div>
      );
    }
    await show(<Card />);
    const before = boxOf(screen.getByText('Card'));
    const [x, y] = centreOf(screen.getByText('Card'));
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + 100, y + 50);
    const copy = boxOf(document.querySelector('[data-drag-preview] > *'));
    await mouse.up();
    const errors = [copy.left - before.left - 100, copy.top - before.top - 50, copy.width - before.width];
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(2);
  });

  test("a slider's thumb follows the pointer", async () => {
    await show(<Slider aria-label="Level" defaultValue={10} max={1000} />);
    const thumb = () => centreOf(document.querySelector('.rolltop-slider-thumb'));
    const [x, y] = thumb();
    await drag([x, y], [x + 100, y]);
    expect(Math.abs(thumb()[0] - x - 100)).toBeLessThan(2);
  });
});
