import { editors, List, Tree } from 'rolltop';
import { describe, expect, test, vi } from 'vitest';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { grid, manyParts, Parts } from '#test/table.js';

const stock = manyParts(2000);
const arrivals = (length) => Array.from({ length }, (_, at) => ({ id: -1 - at, name: `New ${at}`, stock: -1 - at }));
const shared = { 'aria-label': 'Parts', getKey: ({ id }) => id, getLabel: ({ name }) => name, style: { height: 300 } };
const topOf = (name) => screen.getByText(name).getBoundingClientRect().top;
const scroller = () => document.querySelector('[aria-label=Parts]');

async function scrollTo(top) {
  await frames();
  scroller().scrollTop = top;
  await frames(3);
}

/** The name in the row at the middle of the view. */
function middle() {
  const { left, top, height } = scroller().getBoundingClientRect();
  return document.elementFromPoint(left + 40, top + height / 2).textContent;
}

describe.each([
  ['Table', (props) => <Parts {...props} />],
  ['List', (props) => <List {...shared} {...props} />],
  ['Tree', (props) => <Tree {...shared} getChildren={() => undefined} {...props} />],
  [
    'List of measured rows',
    (props) => (
      <List
        {...shared}
        rowHeight="auto"
        renderItem={({ item }) => <div style={{ height: 20 + (Math.abs(item.id) % 5) * 15 }}>{item.name}</div>}
        {...props}
      />
    ),
  ],
])('what the user is reading in a %s', (_, view) => {
  test.each([
    ['rows are added above', [...arrivals(137), ...stock]],
    ['rows above are removed', stock.slice(201)],
    ['as many come above as go below', [...arrivals(43), ...stock.slice(0, -43)]],
  ])('stays put when %s', async (_, items) => {
    const { rerender } = render(view({ items: stock }));
    await scrollTo(15_010);
    const name = middle();
    const element = screen.getByText(name);
    const top = topOf(name);
    rerender(view({ items }));
    expect(topOf(name)).toBeCloseTo(top, 0);
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect(topOf(name)).toBeCloseTo(top, 0);
    expect(screen.getByText(name)).toBe(element);
  });

  test('gives way to new rows at the very top', async () => {
    const { rerender } = render(view({ items: stock }));
    await frames();
    const top = topOf('Part 0');
    rerender(view({ items: [...arrivals(50), ...stock] }));
    expect(topOf('New 0')).toBe(top);
  });
});

test('the view holds under a sort that runs in slices, and does not follow a row whose value changes', async () => {
  const items = manyParts(20_000).map((part) => ({ ...part, stock: part.id }));
  const sorted = (rows) => <Parts items={rows} sort={[{ column: 'stock', direction: 'asc' }]} />;
  const { rerender } = render(sorted(items));
  await screen.findByText('Part 0');
  await scrollTo(30 * 500);
  const top = topOf('Part 505');
  rerender(sorted([...items.with(500, { ...items[500], stock: -99 }), ...arrivals(7)]));
  await expect.poll(() => screen.getByText('Part 505').closest('[role=row]').ariaRowIndex).toBe('514');
  expect(topOf('Part 505')).toBe(top);
});

test("the app's own new order leaves the scrollbar where it is", async () => {
  const { rerender } = render(<Parts items={stock} />);
  await scrollTo(15_000);
  rerender(<Parts items={stock.toSorted((a, b) => a.stock - b.stock)} />);
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect(grid().scrollTop).toBe(15_000);
});

test.each([
  ['search', (props) => <Parts {...props} />, { search: 'Part 1' }],
  [
    'column filter',
    (props) => <Parts filters={[]} {...props} />,
    { filters: [{ column: 'bin', type: 'text', text: 'A' }] },
  ],
  ['filter function', (props) => <Parts {...props} />, { filter: ({ id }) => id > 10 }],
  ['filter of a Tree', (props) => <Tree {...shared} {...props} />, { filter: ({ id }) => id > 10 }],
])('a new %s starts at the top', async (_, view, props) => {
  const { rerender } = render(view({ items: stock }));
  await scrollTo(9000);
  rerender(view({ items: stock, ...props }));
  await expect.poll(() => scroller().scrollTop).toBe(0);
});

test('an inline filter is no new one, nor is one that changes while the user works in the rows', async () => {
  const without = (gone, items = stock) => <Parts items={items} filter={({ id }) => id !== gone} />;
  const { rerender } = render(without(3));
  await scrollTo(9000);
  const name = middle();
  const top = topOf(name);
  rerender(without(3));
  const more = [...arrivals(5), ...stock];
  rerender(without(3, more));
  await userEvent.click(screen.getByText(name));
  rerender(without(1900, more));
  await frames();
  expect(topOf(name)).toBe(top);
});

test.each([
  ['Table', (props) => <Parts {...props} />],
  ['Tree', (props) => <Tree {...shared} {...props} />],
])('a new filter starts a %s at the top even if rows arrive with it', async (_, view) => {
  const { rerender } = render(view({ items: stock, filter: ({ name }) => name.includes('1') }));
  await scrollTo(9000);
  rerender(view({ items: [...arrivals(3), ...stock], filter: ({ name }) => name.includes('19') }));
  await expect.poll(() => scroller().scrollTop).toBe(0);
});

describe('a row that is being edited', () => {
  const columns = [{ id: 'name', editor: editors.text() }, { id: 'id' }];
  const sort = [{ column: 'id', direction: 'asc' }];

  test.each([
    ['sorted table', {}],
    ['sorted tree table', { getChildren: () => undefined }],
  ])('stays among its neighbours in a %s as rows come and go above', async (_, props) => {
    const table = (items) => <Parts items={items} columns={columns} sort={sort} onEdit={() => {}} {...props} />;
    const { rerender } = render(table(stock));
    await scrollTo(30 * 100);
    await userEvent.click(screen.getByText('Part 104'));
    await userEvent.keyboard('ab');
    const tops = () => [topOf('Part 103'), document.activeElement.getBoundingClientRect().top, topOf('Part 105')];
    const before = tops();
    for (const items of [[...arrivals(3), ...stock], [...arrivals(40), ...stock], stock.slice(30)]) {
      rerender(table(items));
      expect(tops()).toEqual(before);
    }
  });

  test.each([[undefined], [sort]])('stays on its page under the sort %j', async (order) => {
    const onEdit = vi.fn();
    const table = (items) => <Parts items={items} columns={columns} sort={order} pageSize={8} onEdit={onEdit} />;
    const { rerender } = render(table(stock));
    await userEvent.click(screen.getByText('Part 6'));
    await userEvent.keyboard('ab');
    rerender(table([...arrivals(5), ...stock]));
    await userEvent.keyboard('cd{Enter}');
    expect(onEdit.mock.lastCall[0]).toMatchObject({ key: 6, value: 'abcd' });
  });
});
