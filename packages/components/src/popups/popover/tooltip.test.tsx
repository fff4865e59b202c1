import { createRef } from 'react';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { Button, Menu, Tooltip } from 'rolltop';
import { frames, mouse, render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { centreOf, touch } from '#test/touch.js';

const save = (props, buttonProps) => (
  <div style={{ padding: 100 }}>
    <Tooltip content="Writes to disk" {...props}>
      <Button {...buttonProps}>Save</Button>
    </Tooltip>
  </div>
);
const isOpen = () => screen.queryByRole('tooltip') !== null;
const hover = (element = screen.getByRole('button')) => mouse.move(centreOf(element).x, centreOf(element).y);
const leave = () => mouse.move(900, 600);

function stopTime() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  return async (time) => {
    vi.advanceTimersByTime(time);
    await frames();
  };
}

beforeEach(leave);

conformance('Tooltip', (props) => save({ defaultOpen: true, ...props }), [
  { name: 'open', values: [false, true], change: () => userEvent.tab(), read: isOpen },
]);

test('waits for its delay, stays while the pointer is on it, and then goes', async () => {
  const pass = stopTime();
  render(save({ delay: 300 }));
  await hover();
  await pass(299);
  expect(isOpen()).toBe(false);
  await pass(1);
  await hover(screen.getByRole('tooltip'));
  await pass(1000);
  expect(isOpen()).toBe(true);
  await leave();
  await pass(1000);
  expect(isOpen()).toBe(false);
});

test('a control that comes under a resting pointer leaves the tooltip to the one with focus', async () => {
  const pass = stopTime();
  const both = (top) => (
    <>
      {save()}
      <Tooltip content="Sends to the printer">
        <Button style={{ position: 'fixed', left: 880, top }}>Print</Button>
      </Tooltip>
    </>
  );
  const { rerender } = render(both(300));
  await userEvent.tab();
  rerender(both(590));
  const print = screen.getByRole('button', { name: 'Print' });
  await new Promise((resolve) => print.addEventListener('pointerenter', resolve));
  await pass(1000);
  expect(screen.getByRole('tooltip')).toHaveTextContent('Writes to disk');
  await hover(print);
  await pass(0);
  expect(screen.getByRole('tooltip')).toHaveTextContent('Sends to the printer');
});

test('a delay of 0 shows it at once, on a disabled button too', async () => {
  const pass = stopTime();
  render(save({ delay: 0 }, { disabled: true }));
  await hover();
  await pass(0);
  expect(isOpen()).toBe(true);
  await leave();
  await pass(1000);
  expect(isOpen()).toBe(false);
});

test('keyboard focus shows it, beside the control’s own description, and Escape hides it', async () => {
  const ref = createRef();
  render(
    <>
      <p id="note">Unsaved.</p>
      {save({}, { ref, 'aria-describedby': 'note' })}
    </>,
  );
  await userEvent.tab();
  expect(ref.current).toHaveAccessibleDescription('Unsaved. Writes to disk');
  await userEvent.keyboard('{Escape}');
  expect(isOpen()).toBe(false);
  expect(ref.current).toHaveFocus();
});

test('stayOpen lasts until a press elsewhere', async () => {
  const pass = stopTime();
  render(save({ delay: 0, stayOpen: true }));
  await hover();
  await leave();
  await pass(10_000);
  expect(isOpen()).toBe(true);
  await mouse.down();
  await mouse.up();
  expect(isOpen()).toBe(false);
});

test('can follow the pointer', async () => {
  render(save({ delay: 0, followPointer: true }, { style: { width: 400 } }));
  for (const x of [150, 400]) {
    await mouse.move(x, centreOf(screen.getByRole('button')).y);
    await expect.poll(() => centreOf(screen.getByRole('tooltip')).x).toBeCloseTo(x, -0.6);
  }
});

test('a long touch shows it', async () => {
  render(save());
  const { x, y } = centreOf(screen.getByRole('button'));
  await touch.down(x, y);
  await expect.poll(isOpen).toBe(true);
  await touch.up();
});

test('can stand around the trigger of a menu', async () => {
  render(
    <Menu
      trigger={
        <Tooltip content="More actions">
          <Button>More</Button>
        </Tooltip>
      }
      items={[{ label: 'Print' }]}
    />,
  );
  await userEvent.tab();
  expect(isOpen()).toBe(true);
  await userEvent.keyboard('{Enter}');
  expect(screen.getByRole('menuitem')).toHaveFocus();
  expect(isOpen()).toBe(false);
});
