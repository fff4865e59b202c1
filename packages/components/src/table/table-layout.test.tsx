import { expect, test } from 'vitest';
import { frames, render, takeLogged } from '#test/browser.js';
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

function rectOfText(element, start, end) {
  const range = new Range();
  range.setStart(element.firstChild, start);
  range.setEnd(element.firstChild, end);
  return range.getBoundingClientRect();
}

test('in right-to-left a minus stays before its number, and values keep their mirrored sides', () => {
  render(<Parts dir="rtl" items={[{ id: 0, name: 'Nut', bin: 'A', stock: -5 }]} />);
  const [minus, digit] = [rectOfText(cell('-5'), 0, 1), rectOfText(cell('-5'), 1, 2)];
  expect(minus.left).toBeLessThan(digit.left);
  expect(minus.left - cell('-5').getBoundingClientRect().left).toBeLessThan(20);
  expect(cell('Nut').getBoundingClientRect().right - rectOfText(cell('Nut'), 0, 3).right).toBeLessThan(20);
});
