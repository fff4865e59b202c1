import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { RangeSlider } from 'rolltop';
import { mouse, render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { touch } from '#test/touch.js';

const part = (name) => screen.getByRole('slider', { name: `Price ${name}` });
const read = () => ['Minimum', 'Maximum'].map((name) => Number(part(name).getAttribute('aria-valuenow')));

function at(value) {
  const { x, y, width, height } = screen.getByRole('group', { name: 'Price' }).getBoundingClientRect();
  return [x + (width * value) / 100, y + height / 2];
}

async function drag(from, ...stops) {
  await mouse.move(...at(from));
  await mouse.down();
  for (const stop of stops) await mouse.move(...at(stop));
  await mouse.up();
}

async function press(name, keys) {
  part(name).focus();
  await userEvent.keyboard(keys);
}

conformance('RangeSlider', (props) => <RangeSlider aria-label="Price" {...props} />, [
  {
    name: 'value',
    values: [
      [10, 90],
      [11, 90],
    ],
    change: () => press('Minimum', '{ArrowRight}'),
    read,
  },
]);

test('a thumb stops at the gap from the other, by pointer and by key', async () => {
  render(<RangeSlider label="Price" defaultValue={[20, 60]} minGap={5} />);
  await drag(20, 90);
  expect(read()).toEqual([55, 60]);
  await press('Maximum', '{PageUp}{Home}');
  expect(read()).toEqual([55, 60]);
  expect(part('Maximum')).toHaveAttribute('aria-valuemin', '60');
});

test.each([
  [100, 70, [70, 100], 'Minimum'],
  [0, 30, [0, 30], 'Maximum'],
  [50, 30, [30, 50], 'Minimum'],
])('with both thumbs at %d, a drag to %d takes the one that can go there', async (from, to, range, name) => {
  render(<RangeSlider aria-label="Price" defaultValue={[from, from]} />);
  await drag(from, to);
  expect(read()).toEqual(range);
  expect(part(name)).toHaveFocus();
});

test('the bar drags the whole range, and keeps its width at an end', async () => {
  const onValueCommit = vi.fn();
  render(<RangeSlider aria-label="Price" defaultValue={[20, 50]} onValueCommit={onValueCommit} />);
  await drag(30, 60, 95);
  expect(onValueCommit.mock.calls).toEqual([[[70, 100], { reason: 'pointer', thumb: 'both' }]]);
});

test('a finger drags the bar', async () => {
  render(<RangeSlider aria-label="Price" defaultValue={[20, 50]} />);
  await touch.down(...at(35));
  for (const value of [45, 55]) await touch.move(...at(value));
  await touch.up();
  await expect.poll(read).toEqual([40, 70]);
});

test('the bar is a tab stop whose keys move the range with no residue', async () => {
  render(<RangeSlider aria-label="Price" max={1} step={0.1} defaultValue={[0.1, 0.3]} />);
  await press('Maximum', '{Tab}{ArrowRight}{ArrowRight}');
  expect(read()).toEqual([0.3, 0.5]);
  await userEvent.keyboard('{End}');
  expect(part('Range')).toHaveAttribute('aria-valuetext', '0.8 – 1');
});

test('a click on the bar or the track brings the nearer thumb, and says which', async () => {
  const onValueChange = vi.fn();
  render(<RangeSlider aria-label="Price" defaultValue={[10, 90]} onValueChange={onValueChange} />);
  await drag(70);
  await drag(3);
  expect(onValueChange.mock.calls).toEqual([
    [[10, 70], { reason: 'pointer', thumb: 'high' }],
    [[3, 70], { reason: 'pointer', thumb: 'low' }],
  ]);
});

test('with a fixed bar, a drag from between the thumbs takes the nearer one', async () => {
  render(<RangeSlider aria-label="Price" defaultValue={[10, 90]} movableBar={false} />);
  await drag(30, 40);
  expect(read()).toEqual([40, 90]);
  expect(screen.getAllByRole('slider')).toHaveLength(2);
});

test('values out of order or beyond the limits show and submit within them, and reset', async () => {
  const { container } = render(
    <form>
      <RangeSlider aria-label="Price" name="price" defaultValue={[140, 20]} />
    </form>,
  );
  const form = container.querySelector('form');
  await press('Minimum', '{Home}');
  expect(new FormData(form).getAll('price')).toEqual(['0', '100']);
  form.reset();
  await expect.poll(() => new FormData(form).getAll('price')).toEqual(['20', '100']);
});

test.each([
  [{ min: 5, max: 1 }, 'min'],
  [{ step: 0 }, 'step'],
  [{ largeStep: -1 }, 'largeStep'],
  [{ minGap: 101 }, 'minGap'],
  [{ snap: 'ticks' }, 'snap'],
])('%o throws and names the option', (props, option) => {
  expect(() => renderToString(<RangeSlider aria-label="Price" {...props} />)).toThrow(`Rolltop: ${option}`);
});
