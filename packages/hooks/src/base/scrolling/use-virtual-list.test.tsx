import { useImperativeHandle, useLayoutEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { useVirtualList } from 'rolltop/hooks';
import { frames, mouse, render, screen, takeLogged, userEvent } from '#test/browser.js';
import { counted, expectWhollyShown, rowAt, scrolledBy, viewOf } from '#test/rows.js';

const api = { current: null };

function Rows({ style, draw = String, onMount, ...options }) {
  const list = useVirtualList(options);
  useImperativeHandle(api, () => list);
  const { scrollTo } = list;
  useLayoutEffect(() => onMount?.(scrollTo), [onMount, scrollTo]);
  return (
    <div
      data-testid="box"
      {...list.viewportProps}
      style={{ ...list.viewportProps.style, height: 400, width: 500, ...style }}
    >
      <div {...list.contentProps}>
        {list.rows.map((row) => (
          <div key={row.slot} {...row.props} style={{ ...row.props.style, display: 'flex' }}>
            {list.columns.length === 0 && draw(row.item)}
            {list.columns.map((column) => (
              <div key={column.slot} data-column={column.index} style={column.style} />
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}

const box = () => screen.getByTestId('box');
const mounted = () => [...box().querySelectorAll('[data-index]')];
const indexes = () => mounted().map((row) => Number(row.dataset.index));
const topOf = (index) => rowAt(index).getBoundingClientRect().top - viewOf(box()).top;
const uneven = (item) => <div style={{ height: 20 + ((item * 37) % 90) }}>{item}</div>;
const MILLION = counted(1_000_000);
const TEN_MILLION = counted(10_000_000);

async function pointAtRows() {
  const { left, top } = viewOf(box());
  await mouse.move(left + 100, top + 100);
}

test('reads and mounts only the rows near the view', () => {
  const at = vi.fn((index) => index);
  render(<Rows items={{ length: 10_000_000, at }} rowHeight={40} />);
  expect(mounted().length).toBeLessThan(25);
  expect(Math.max(...at.mock.calls.flat())).toBeLessThan(25);
});

test('reports the visible and wholly visible rows from the first layout on', async () => {
  const onChange = vi.fn();
  render(<Rows items={MILLION} rowHeight={30} onVisibleRangeChange={onChange} />);
  expect(onChange.mock.calls).toEqual([[{ first: 0, last: 13, firstWhole: 0, lastWhole: 12 }]]);
  box().scrollTop = 45;
  await expect.poll(() => api.current.visibleRows).toEqual({ first: 1, last: 14, firstWhole: 2, lastWhole: 13 });
  expect(onChange).toHaveBeenLastCalledWith(api.current.visibleRows);
});

test('reuses its elements and keeps them in reading order, moving only those that changed hands', async () => {
  render(<Rows items={counted(1000)} rowHeight={20} />);
  api.current.scrollTo(100, { align: 'start' });
  await frames();
  const elements = new Set(mounted());
  const moved = [];
  new MutationObserver((records) => moved.push(...records.flatMap((record) => [...record.addedNodes]))).observe(
    box().firstElementChild,
    { childList: true },
  );
  for (const [top, most] of [
    [2220, 11],
    [2240, 0],
    [2020, 11],
    [1800, 11],
  ]) {
    box().scrollTop = top;
    await frames();
    expect(scrolledBy(box(), 20)).toBe(top);
    expect(mounted().every((row) => elements.has(row))).toBe(true);
    expect(indexes()).toEqual(indexes().sort((a, b) => a - b));
    expect(moved.splice(0).length).toBeLessThanOrEqual(most);
  }
});

test('a run of leaps draws the visible rows alone, and the margin follows in the same elements', async () => {
  const at = vi.fn((index) => index);
  render(<Rows items={{ length: 10_000, at }} rowHeight={20} />);
  box().scrollTop = 400;
  await frames();
  const elements = new Set(mounted());
  at.mockClear();
  box().scrollTop = 20_000;
  box().dispatchEvent(new Event('scroll'));
  expect(new Set(at.mock.calls.flat()).size).toBe(20);
  expect(scrolledBy(box(), 20)).toBe(20_000);
  await expect.poll(() => rowAt(995)).not.toBeNull();
  expect(new Set(mounted())).toEqual(elements);
});

test.each(['ltr', 'rtl'])('mounts only the columns in view, in %s', async (direction) => {
  const columns = Array.from({ length: 1000 }, () => ({ width: 100 }));
  render(<Rows items={counted(100)} columns={columns} style={{ direction }} />);
  api.current.scrollTo(0, { column: 600 });
  await frames();
  expect(rowAt(0).children.length).toBeLessThanOrEqual(10);
  expectWhollyShown(rowAt(0).querySelector('[data-column="600"]'), box());
  box().scrollLeft = direction === 'rtl' ? -5000 : 5000;
  await expect.poll(() => api.current.visibleColumns.first).toBe(50);
  expectWhollyShown(rowAt(0).querySelector('[data-column="50"]'), box());
});

describe.each([
  ['fixed', { rowHeight: 36 }],
  ['given', { rowHeight: (item) => 20 + ((item * 37) % 90) }],
  ['measured', { rowHeight: 'auto', draw: uneven }],
])('with %s heights', (_, options) => {
  test.each([250, 7_654_321])('scrollTo(%i) is exact before first paint, for each alignment', (index) => {
    for (const [align, share] of Object.entries({ start: 0, center: 0.5, end: 1, nearest: 1 })) {
      const onMount = (scrollTo) => scrollTo(index, { align });
      const { unmount } = render(<Rows items={TEN_MILLION} {...options} onMount={onMount} />);
      expect(Math.abs(topOf(index) - (400 - rowAt(index).offsetHeight) * share)).toBeLessThanOrEqual(0.5);
      unmount();
    }
  });

  test('the thumb reaches the last of ten million rows, whole', async () => {
    render(<Rows items={TEN_MILLION} {...options} />);
    const { right, top, bottom } = viewOf(box());
    await mouse.move(right + 7, top + 24);
    await mouse.down();
    await mouse.move(right + 7, (top + bottom) / 2);
    await expect.poll(() => api.current.visibleRows.first / 10_000_000).toBeCloseTo(0.5, 1);
    await mouse.move(right + 7, bottom + 50);
    await mouse.up();
    await expect.poll(() => api.current.visibleRows.lastWhole).toBe(9_999_999);
    expectWhollyShown(rowAt(9_999_999), box());
  });

  test('the wheel reaches the last row and the first', async () => {
    render(<Rows items={TEN_MILLION} {...options} />);
    await pointAtRows();
    for (const [from, delta, goal] of [
      [9_999_200, 4000, 9_999_999],
      [800, -4000, 0],
    ]) {
      api.current.scrollTo(from);
      await frames();
      for (let turn = 0; turn < 20; turn++) await mouse.wheel(0, delta);
      await expect.poll(() => rowAt(goal)).not.toBeNull();
      await frames();
      expectWhollyShown(rowAt(goal), box());
    }
  });
});

test('the wheel moves one to one in the middle of ten million rows, and leaves no blank band', async () => {
  render(<Rows items={TEN_MILLION} rowHeight={35} onMount={(scrollTo) => scrollTo(5_000_000, { align: 'start' })} />);
  await pointAtRows();
  await frames();
  // Before the list has seen the scroll, the rows that it drew earlier must still cover the view.
  const gaps = [];
  box().parentElement.addEventListener(
    'scroll',
    () => {
      const rows = mounted().map((row) => row.getBoundingClientRect());
      const view = viewOf(box());
      gaps.push(Math.max(rows[0].top - view.top, view.bottom - rows.at(-1).bottom, 0));
    },
    true,
  );
  let expected = 5_000_000 * 35;
  for (const delta of [120, 120, 150, 120, -100, -120, -150, 100]) {
    await mouse.wheel(0, delta);
    expected += delta;
    await expect.poll(() => scrolledBy(box(), 35)).toBe(expected);
  }
  expect(new Set(gaps)).toEqual(new Set([0]));
  await mouse.wheel(0, 7000);
  await expect.poll(() => scrolledBy(box(), 35)).toBe(expected + 7000);
});

test('a measured row stays put as the rows above it are measured or grow', async () => {
  render(<Rows items={counted(1000)} rowHeight="auto" draw={uneven} onMount={(to) => to(250, { align: 'start' })} />);
  await frames();
  rowAt(249).firstElementChild.style.height = '300px';
  await frames(4);
  expect(topOf(250)).toBe(0);
  expect(topOf(249)).toBe(-300);
  for (let step = 1; step <= 3; step++) {
    box().scrollTop -= 120;
    await frames();
    expect(topOf(250)).toBe(step * 120);
  }
});

test('given heights add up exactly, and a new function shows at once', () => {
  const { rerender } = render(<Rows items={counted(1000)} rowHeight={(item) => (item % 2 ? 20 : 51)} />);
  expect(box().scrollHeight).toBe(35_500);
  rerender(<Rows items={counted(1000)} rowHeight={() => 25} />);
  expect([box().scrollHeight, topOf(3)]).toEqual([25_000, 75]);
});

test('finds a row by key, also one added in the same handler', async () => {
  function Growing() {
    const [items, setItems] = useState(() => Array.from({ length: 500 }, (_, index) => ({ id: 1000 + index })));
    const add = () => {
      setItems([...items, { id: 'new' }]);
      api.current.scrollTo('new');
    };
    return (
      <>
        <button onClick={add}>Add</button>
        <Rows items={items} getKey={(item) => item.id} draw={(item) => item.id} />
      </>
    );
  }
  render(<Growing />);
  api.current.scrollTo({ key: 1200 }, { align: 'start' });
  await frames();
  expect(topOf(200)).toBe(0);
  await userEvent.click(screen.getByRole('button'));
  expectWhollyShown(screen.getByText('new'), box());
});

test.each([30, 'auto'])('shows the same rows after its parent was hidden, with heights of %s', async (rowHeight) => {
  const draw = vi.fn(uneven);
  const { container } = render(<Rows items={MILLION} rowHeight={rowHeight} draw={draw} />);
  api.current.scrollTo(600_000, { align: 'start' });
  await frames(4);
  const before = indexes();
  draw.mockClear();
  container.style.display = 'none';
  await frames(5);
  container.style.display = '';
  await frames(5);
  expect([indexes(), topOf(600_000)]).toEqual([before, 0]);
  expect(draw).not.toHaveBeenCalled();
});

test('scrolls to a row that was asked for while hidden', async () => {
  const container = document.body.appendChild(document.createElement('div'));
  container.hidden = true;
  render(<Rows items={MILLION} onMount={(scrollTo) => scrollTo(900, { align: 'end' })} />, { container });
  await frames();
  container.hidden = false;
  await expect.poll(() => api.current.visibleRows.lastWhole).toBe(900);
});

test('stays where a shorter list left it when the list grows again', async () => {
  const { rerender } = render(<Rows items={MILLION} rowHeight={20} />);
  api.current.scrollTo(800_000);
  await frames();
  rerender(<Rows items={counted(100)} rowHeight={20} />);
  expect(api.current.visibleRows).toMatchObject({ first: 80, last: 99 });
  rerender(<Rows items={MILLION} rowHeight={20} />);
  await frames();
  expect(scrolledBy(box(), 20)).toBe(1600);
});

test('fills a box that grows', async () => {
  render(<Rows items={MILLION} rowHeight={20} />);
  box().style.height = '600px';
  await expect.poll(() => api.current.visibleRows.last).toBe(29);
});

test.each(['auto', 0])('warns of a height of %s, and mounts few rows', async (height) => {
  render(<Rows items={MILLION} style={{ height }} />);
  await frames();
  expect(takeLogged()).toEqual([expect.stringContaining('Give it a height')]);
  expect(mounted().length).toBeLessThan(400);
});

test('warns of a duplicate key, and still draws both items', () => {
  render(<Rows items={['Lima', 'Oslo', 'Lima']} />);
  expect(takeLogged()).toEqual([expect.stringContaining('two items have the key "Lima"')]);
  expect(screen.getAllByText('Lima')).toHaveLength(2);
});

test('mistaken options name the mend', () => {
  expect(() => render(<Rows items={MILLION} rowHeight={0} />)).toThrow('rowHeight is 0');
  expect(() => render(<Rows items={new Set()} />)).toThrow('items must be an array');
  expect(() => render(<Rows items={[{}]} getKey={(item) => item.id} />)).toThrow('getKey returned undefined');
  takeLogged();
  render(<Rows items={MILLION} />);
  expect(() => api.current.scrollTo(1.5)).toThrow('Give a whole number');
  expect(() => api.current.scrollTo(1, { align: 'top' })).toThrow('Use one of start');
});
