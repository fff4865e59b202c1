import { expect, test } from 'vitest';
import { frames, render, screen, takeLogged } from '#test/browser.js';
import { cell, header, Parts } from '#test/table.js';

test('a tall box with few rows gets no warning', async () => {
  render(<Parts style={{ height: 1500 }} />);
  await frames();
  expect(takeLogged()).toEqual([]);
});

test.each(['flex', 'grid'])('flexible columns shrink with a %s layout around their parent', async (display) => {
  const page = (width) => (
    <div style={{ display, width }}>
      <main style={{ flex: 1 }}>
        <Parts style={{ width: undefined }} />
      </main>
    </div>
  );
  const { rerender } = render(page(902));
  expect(header('Name').offsetWidth).toBe(300);
  rerender(page(602));
  await expect.poll(() => header('Name').offsetWidth).toBe(200);
});

test('a table as tall as its rows and its summary has nothing to scroll', async () => {
  render(<Parts columns={[{ id: 'name' }, { id: 'stock', summary: 'sum' }]} style={{ height: undefined }} />);
  await frames();
  expect(screen.getByRole('grid').scrollHeight).toBe(screen.getByRole('grid').clientHeight);
});

function rectOfText(element, start, end) {
  const range = new Range();
  range.setStart(element.firstChild, start);
  range.setEnd(element.firstChild, end);
  return range.getBoundingClientRect();
}

test('in right-to-left a minus stays before its number, and values keep their mirrored sides', () => {
  render(<Parts dir="rtl" items={[{ id: 0, name: 'Nut', bin: 'A', stock: -5 }]} />);
  const minus = rectOfText(cell('-5'), 0, 1);
  const digit = rectOfText(cell('-5'), 1, 2);
  expect(minus.left).toBeLessThan(digit.left);
  expect(minus.left - cell('-5').getBoundingClientRect().left).toBeLessThan(20);
  expect(cell('Nut').getBoundingClientRect().right - rectOfText(cell('Nut'), 0, 3).right).toBeLessThan(20);
});

test.each([13, 20])('at %i px, no text that is left unclipped is wider than its cell', (fontSize) => {
  const words = [
    '12',
    '1234567.89',
    'WWWWWWW',
    'Bolt M10',
    'mammoth wombat',
    'illicit',
    '日本語のとても長い名前',
    'A long name that is cut',
  ];
  render(
    <Parts
      items={words.map((name, id) => ({ id, name }))}
      columns={[{ id: 'name', width: 120 }]}
      style={{ fontSize }}
    />,
  );
  const cells = screen.getAllByRole('gridcell');
  const unclipped = cells.filter((each) => getComputedStyle(each).overflowX === 'visible');
  expect(unclipped).toContain(cells[0]);
  for (const each of unclipped) {
    const text = document.createRange();
    text.selectNodeContents(each);
    expect(text.getBoundingClientRect().width).toBeLessThanOrEqual(120 - 24);
  }
});
