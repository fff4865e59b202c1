import { expect, test, vi } from 'vitest';
import { RolltopProvider, Slider } from 'rolltop';
import { mouse, render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { centreOf, touch } from '#test/touch.js';

const thumb = () => screen.getByRole('slider');
const read = () => Number(thumb().getAttribute('aria-valuenow'));

/** The point at `fraction` of the track, from its left or its bottom. */
function along(fraction) {
  const { left, bottom, width, height } = thumb().parentElement.getBoundingClientRect();
  const { x, y } = centreOf(thumb());
  return width > height ? [left + width * fraction, y] : [x, bottom - height * fraction];
}

async function press(keys) {
  thumb().focus();
  await userEvent.keyboard(keys);
}

conformance('Slider', (props) => <Slider aria-label="Volume" {...props} />, [
  { name: 'value', values: [10, 11], change: () => press('{ArrowRight}'), read },
]);

test.each([
  [0.1, 0.3, '0.3'],
  [1e-7, 3e-7, '0.0000003'],
])('three steps of %d give exactly %d', async (step, value, text) => {
  render(<Slider aria-label="Gain" step={step} />);
  await press('{ArrowRight}{ArrowUp}{ArrowRight}');
  expect(read()).toBe(value);
  expect(thumb()).toHaveAttribute('aria-valuetext', text);
});

test('Page keys take a large step, and Home and End go to the limits', async () => {
  const onValueChange = vi.fn();
  render(<Slider aria-label="Volume" defaultValue={50} largeStep={20} onValueChange={onValueChange} />);
  await press('{PageUp}{PageDown}{Shift>}{ArrowLeft}{/Shift}{Home}{ArrowDown}{End}');
  expect(onValueChange.mock.calls.map(([value]) => value)).toEqual([70, 50, 30, 0, 100]);
});

test('a held key commits once, when it is let go', async () => {
  const onValueCommit = vi.fn();
  render(<Slider aria-label="Volume" onValueCommit={onValueCommit} />);
  await press('{ArrowRight>3/}');
  expect(onValueCommit.mock.calls).toEqual([[3, { reason: 'keyboard' }]]);
});

test('a drag snaps as it goes, counted from min, and commits at its end', async () => {
  const onValueCommit = vi.fn();
  render(<Slider aria-label="Size" min={3} max={103} step={10} onValueCommit={onValueCommit} />);
  await mouse.move(...along(0.22));
  await mouse.down();
  expect(read()).toBe(23);
  await mouse.move(...along(0.68));
  await expect.poll(read).toBe(73);
  expect(thumb()).toHaveFocus();
  expect(thumb()).toHaveAttribute('data-moving');
  expect(onValueCommit).not.toHaveBeenCalled();
  await mouse.up();
  expect(onValueCommit.mock.calls).toEqual([[73, { reason: 'pointer' }]]);
});

test('a press on the edge of the thumb does not move it', async () => {
  render(<Slider aria-label="Size" max={1000} defaultValue={500} />);
  await userEvent.click(thumb(), { position: { x: 12, y: 6 } });
  expect(read()).toBe(500);
});

test('Escape gives up a drag', async () => {
  const onValueCommit = vi.fn();
  render(<Slider aria-label="Size" defaultValue={10} onValueCommit={onValueCommit} />);
  await mouse.move(...along(0.5));
  await mouse.down();
  await userEvent.keyboard('{Escape}');
  await mouse.move(...along(0.8));
  await mouse.up();
  expect(read()).toBe(10);
  expect(onValueCommit).not.toHaveBeenCalled();
});

test('disabling it during a drag gives that up, and it drags again once enabled', async () => {
  const { rerender } = render(<Slider aria-label="Size" step={10} />);
  await mouse.move(...along(0.5));
  await mouse.down();
  rerender(<Slider aria-label="Size" step={10} disabled />);
  await mouse.move(...along(0.8));
  await mouse.up();
  expect(read()).toBe(0);
  rerender(<Slider aria-label="Size" step={10} />);
  await mouse.down();
  await mouse.up();
  expect(read()).toBe(80);
});

test('a finger drags a vertical slider upward', async () => {
  render(<Slider aria-label="Bass" orientation="vertical" step={10} />);
  await touch.down(...along(0));
  for (const fraction of [0.3, 0.7]) await touch.move(...along(fraction));
  await touch.up();
  await expect.poll(read).toBe(70);
});

test('a finger that scrolls the page across the track leaves the value as it was', async () => {
  const onValueChange = vi.fn();
  render(
    <div style={{ height: 300, overflow: 'auto' }}>
      <Slider aria-label="Size" step={10} onValueChange={onValueChange} style={{ margin: '200px 0' }} />
    </div>,
  );
  const [x, y] = along(0.5);
  await touch.down(x, y);
  for (const distance of [30, 60, 90]) await touch.move(x, y - distance);
  await touch.up();
  await expect.poll(() => onValueChange.mock.lastCall).toEqual([0, { reason: 'cancel' }]);
});

test('right-to-left mirrors the pointer, the side arrows and the thumb', async () => {
  render(
    <RolltopProvider direction="rtl">
      <Slider aria-label="Size" step={10} />
    </RolltopProvider>,
  );
  await mouse.move(...along(0.2));
  await mouse.down();
  await mouse.up();
  expect(read()).toBe(80);
  expect(centreOf(thumb()).x).toBeCloseTo(along(0.2)[0], 0);
  await userEvent.keyboard('{ArrowLeft}');
  expect(read()).toBe(90);
});

test('snaps to uneven ticks, whose labels are in the locale', async () => {
  render(
    <RolltopProvider locale="de-DE">
      <Slider aria-label="Zoom" max={8} majorTicks={[0.5, 2]} minorTicks={[1]} snap="ticks" />
    </RolltopProvider>,
  );
  expect(screen.getByText('0,5')).toBeVisible();
  await press('{ArrowRight}{ArrowRight}{ArrowRight}');
  expect(read()).toBe(2);
});

test('new limits clamp what shows with no change event, and a move starts from there', async () => {
  const onValueChange = vi.fn();
  const { rerender } = render(<Slider aria-label="Size" defaultValue={80} onValueChange={onValueChange} />);
  rerender(<Slider aria-label="Size" defaultValue={80} max={50} onValueChange={onValueChange} />);
  expect(read()).toBe(50);
  await press('{ArrowRight}');
  expect(onValueChange).not.toHaveBeenCalled();
  await press('{ArrowLeft}');
  expect(read()).toBe(49);
});

test.each(['disabled', 'readOnly'])('does not move while %s', async (state) => {
  render(<Slider aria-label="Size" defaultValue={10} {...{ [state]: true }} />);
  await mouse.move(...along(0.5));
  await mouse.down();
  await mouse.up();
  await press('{End}');
  expect(read()).toBe(10);
});

test('its label focuses it, and its form submits and resets it', async () => {
  const { container } = render(
    <form>
      <Slider label="Volume" name="volume" defaultValue={10} />
    </form>,
  );
  const form = container.querySelector('form');
  await userEvent.click(screen.getByText('Volume'));
  await userEvent.keyboard('{End}');
  expect(new FormData(form).get('volume')).toBe('100');
  form.reset();
  await expect.poll(read).toBe(10);
  expect(new FormData(form).get('volume')).toBe('10');
});

test('is disabled for as long as its fieldset is', async () => {
  const onValueChange = vi.fn();
  const inFieldset = (disabled) => (
    <fieldset disabled={disabled}>
      <Slider aria-label="Volume" defaultValue={4} onValueChange={onValueChange} />
    </fieldset>
  );
  const { rerender } = render(inFieldset(true));
  await userEvent.keyboard('{Tab}{ArrowUp}');
  expect(screen.getByRole('slider')).toHaveAttribute('aria-disabled', 'true');
  expect(onValueChange).not.toHaveBeenCalled();
  rerender(inFieldset(false));
  await expect.poll(() => screen.getByRole('slider').tabIndex).toBe(0);
});
