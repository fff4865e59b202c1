import { RangeSlider, Slider } from 'rolltop';
import { expect, test, vi } from 'vitest';
import { mouse, render, screen, userEvent } from '#test/browser.js';

const values = () => screen.getAllByRole('slider').map((thumb) => Number(thumb.ariaValueNow));

/** Presses the track at `fraction` of its length, from the left or the bottom. */
async function pressAt(fraction) {
  const { left, bottom, width, height } = screen.getAllByRole('slider')[0].parentElement.getBoundingClientRect();
  if (width > height) await mouse.move(left + width * fraction, bottom - height / 2);
  else await mouse.move(left + width / 2, bottom - height * fraction);
  await mouse.down();
}

async function clickAt(fraction) {
  // A slow machine must not make a held press of it.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  await pressAt(fraction);
  await mouse.up();
  vi.useRealTimers();
}

test.each([
  ['ltr', 'horizontal', 70],
  ['rtl', 'horizontal', 30],
  ['ltr', 'vertical', 70],
])('%s and %s, a click on the track moves by the large step and commits', async (dir, orientation, value) => {
  const onValueCommit = vi.fn();
  const props = { orientation, onValueCommit, defaultValue: 50, largeStep: 20 };
  render(
    <div dir={dir}>
      <Slider aria-label="Zoom" trackClick="step" {...props} />
    </div>,
  );
  await clickAt(0.95);
  expect(onValueCommit.mock.calls).toEqual([[value, { reason: 'pointer' }]]);
});

test('a held press steps until it reaches the pointer, and Escape takes it back', async () => {
  render(<Slider aria-label="Zoom" trackClick="step" />);
  await pressAt(0.35);
  await expect.poll(values).toEqual([40]);
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect(values()).toEqual([40]);
  await userEvent.keyboard('{Escape}');
  await mouse.up();
  expect(values()).toEqual([0]);
});

test('in a range, the nearer thumb steps, outward or inward', async () => {
  render(<RangeSlider aria-label="Price" trackClick="step" defaultValue={[20, 70]} />);
  await clickAt(0.98);
  await clickAt(0.45);
  expect(values().toSorted()).toEqual([30, 30, 80]);
});
