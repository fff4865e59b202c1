import { expect, test, vi } from 'vitest';
import { frames, render } from '#test/browser.js';
import { grid, manyParts, names, Parts } from '#test/table.js';

const idle = () => new Promise((resolve) => setTimeout(resolve, 400));

test.each([
  ['top', () => 0, -40],
  ['bottom', ({ scrollHeight, clientHeight }) => scrollHeight - clientHeight, 40],
])("the scroller leaves Safari's bounce past the %s alone", async (_, endOf, overshoot) => {
  render(<Parts items={manyParts(500)} />);
  await frames();
  const end = (grid().scrollTop = endOf(grid()));
  await idle();
  const shown = names();
  const scrollTo = vi.spyOn(grid(), 'scrollTo');
  Object.defineProperty(grid(), 'scrollTop', { value: end + overshoot });
  grid().dispatchEvent(new Event('scroll'));
  await idle();
  expect(scrollTo).not.toHaveBeenCalled();
  expect(names()).toEqual(shown);
});
