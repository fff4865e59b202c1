import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { RolltopProvider } from 'rolltop';
import { useDrag, useDrop } from 'rolltop/hooks';
import { announced } from '#test/announced.js';
import { frames, mouse, render, screen, userEvent, within } from '#test/browser.js';
import { centreOf, touch } from '#test/touch.js';
import { Chessboard } from './examples/chessboard.js';
import { ShiftPlanner } from './examples/shift-planner.js';

const button = (name) => screen.getByRole('button', { name });
const region = (name) => screen.getByRole('region', { name });
const staff = (name) =>
  within(region(name))
    .queryAllByRole('button')
    .map((person) => person.textContent);
const moveTo = (element) => mouse.move(centreOf(element).x, centreOf(element).y);

async function carry(source, target) {
  await moveTo(source);
  await mouse.down();
  await mouse.move(centreOf(source).x + 8, centreOf(source).y);
  await moveTo(target);
}

function Invoice(options) {
  const { dragProps } = useDrag({ type: 'invoice', item: 1042, label: 'Invoice', ...options });
  return <div {...dragProps}>Invoice</div>;
}

function Tray({ children, label = 'Paid', ...options }) {
  const { dropProps } = useDrop({ accepts: 'invoice', label, onDrop() {}, ...options });
  return (
    <section aria-label={label} style={{ height: 80 }} {...dropProps}>
      {children}
    </section>
  );
}

function setUp(tray = {}) {
  const onDragEnd = vi.fn();
  const onDrop = vi.fn(tray.onDrop);
  const scene = (withSource) => (
    <>
      <Tray label="Open" onDrop={onDrop}>
        {withSource && <Invoice onDragEnd={onDragEnd} />}
      </Tray>
      <Tray {...tray} onDrop={onDrop} />
    </>
  );
  const { rerender } = render(scene(true));
  return { onDragEnd, onDrop, removeSource: () => rerender(scene(false)) };
}

test('a mouse moves an item, under a preview that goes with the drop', async () => {
  render(<ShiftPlanner />);
  await carry(button('Mei Tanaka'), region('Afternoon'));
  expect(region('Afternoon')).toHaveAttribute('data-drop', 'over');
  expect(region('Night')).not.toHaveAttribute('data-drop');
  expect(screen.getByText('Assign Mei Tanaka').getBoundingClientRect().x).toBeCloseTo(
    centreOf(region('Afternoon')).x,
    0,
  );
  await mouse.up();
  await expect.poll(() => staff('Afternoon')).toEqual(['Lucía Ortega', 'Mei Tanaka']);
  expect(staff('Morning')).toEqual(['Amara Okafor', 'Jonas Weber']);
  expect(screen.queryByText('Assign Mei Tanaka')).toBeNull();
  await expect.poll(announced).toBe('Moved Mei Tanaka to Afternoon.');
});

test('Ctrl copies', async () => {
  render(<ShiftPlanner />);
  await carry(button('Mei Tanaka'), region('Afternoon'));
  await userEvent.keyboard('{Control>}');
  await mouse.up();
  await userEvent.keyboard('{/Control}');
  expect(staff('Afternoon')).toContain('Mei Tanaka');
  expect(staff('Morning')).toContain('Mei Tanaka');
});

test('a finger holds, then drags', async () => {
  render(<ShiftPlanner />);
  const from = centreOf(button('Mei Tanaka'));
  const to = centreOf(region('Afternoon'));
  await touch.down(from.x, from.y);
  await expect.poll(() => region('Afternoon').dataset.drop).toBe('available');
  await touch.move(to.x, to.y);
  await touch.up();
  await expect.poll(() => staff('Afternoon')).toContain('Mei Tanaka');
});

test('the keyboard moves an item, says each step in the language, and focus goes with it', async () => {
  render(
    <RolltopProvider locale="es">
      <ShiftPlanner />
    </RolltopProvider>,
  );
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.poll(announced).toMatch(/^Ha levantado Amara Okafor\..*suelta una copia/);
  await userEvent.keyboard('{ArrowRight}{ArrowRight}');
  await expect.poll(announced).toBe('Sobre Afternoon.');
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => staff('Afternoon')).toContain('Amara Okafor');
  await expect.element(button('Amara Okafor')).toHaveFocus();
});

test.each([
  ['self', {}, 'Open'],
  ['refused', { canDrop: () => false }, 'Paid'],
  ['refused', { effects: ['copy'] }, 'Paid'],
  ['outside', { accepts: ['receipt'] }, 'Paid'],
])('a drop that ends as %s reaches no target', async (reason, tray, name) => {
  const { onDragEnd, onDrop } = setUp(tray);
  await carry(button('Invoice'), region(name));
  await mouse.up();
  expect(onDragEnd.mock.calls).toEqual([[1042, { effect: 'none', reason }]]);
  expect(onDrop).not.toHaveBeenCalled();
});

test('Escape cancels and takes the preview away', async () => {
  const { onDragEnd, onDrop } = setUp();
  await carry(button('Invoice'), region('Paid'));
  expect(document.querySelector('[data-drag-preview]')).toHaveTextContent('Invoice');
  await userEvent.keyboard('{Escape}');
  await mouse.up();
  expect(onDragEnd.mock.calls).toEqual([[1042, { effect: 'none', reason: 'cancel' }]]);
  expect(onDrop).not.toHaveBeenCalled();
  expect(document.querySelector('[data-drag-preview]')).toBeNull();
});

test.each([
  [true, 'move'],
  [false, 'none'],
])('the source waits for a target that answers %s later', async (answer, effect) => {
  const { promise, resolve } = Promise.withResolvers();
  const { onDragEnd, onDrop } = setUp({ onDrop: () => promise });
  await userEvent.keyboard('{Tab}{Enter}{Tab}{Enter}');
  expect(onDrop).toHaveBeenCalledOnce();
  expect(onDragEnd).not.toHaveBeenCalled();
  resolve(answer);
  await expect.poll(() => onDragEnd.mock.calls[0]?.[1].effect).toBe(effect);
});

test('a target that throws has refused, and its error is reported', async () => {
  const reported = vi.spyOn(window, 'reportError').mockImplementation(() => {});
  onTestFinished(() => reported.mockRestore());
  const { onDragEnd } = setUp({ onDrop: () => Promise.reject(new Error('The ledger is closed')) });
  await userEvent.keyboard('{Tab}{Enter}{Tab}{Enter}');
  await expect.poll(() => onDragEnd.mock.calls[0]?.[1]).toEqual({ effect: 'none', reason: 'refused' });
  expect(reported.mock.calls[0][0].message).toBe('The ledger is closed');
});

test('a drag outlives its source', async () => {
  const { onDragEnd, removeSource } = setUp();
  await carry(button('Invoice'), region('Paid'));
  removeSource();
  await mouse.up();
  expect(onDragEnd.mock.calls).toEqual([[1042, { effect: 'move', reason: 'drop' }]]);
});

test('a box scrolls to a target that is out of view, inside a shadow root too', async () => {
  const host = document.body.appendChild(document.createElement('div'));
  const shadow = host.attachShadow({ mode: 'open' });
  const root = createRoot(shadow);
  onTestFinished(() => (root.unmount(), host.remove()));
  const onDrop = vi.fn();
  root.render(
    <div style={{ height: 200, overflow: 'auto' }}>
      <Invoice />
      <div style={{ height: 600 }} />
      <Tray onDrop={onDrop} />
    </div>,
  );
  await frames(4);
  await moveTo(shadow.querySelector('[role=button]'));
  await mouse.down();
  const { bottom } = host.getBoundingClientRect();
  await mouse.move(100, bottom - 60);
  await frames();
  await mouse.move(100, bottom + 10);
  await expect.poll(() => shadow.firstElementChild.scrollTop).toBeGreaterThan(490);
  await mouse.move(100, bottom - 30);
  await expect.poll(() => shadow.querySelector('section').dataset.drop).toBe('over');
  await mouse.up();
  expect(onDrop).toHaveBeenCalledOnce();
});

test('on the chessboard, a piece goes only where it may, by drag, by clicks and by key', async () => {
  render(<Chessboard />);
  const square = (name) => screen.getByRole('group', { name });
  await carry(button('White pawn on e2'), square('e5'));
  await mouse.up();
  await userEvent.click(button('White knight on g1'));
  await carry(button('White pawn on e2'), square('e4'));
  await mouse.up();
  await userEvent.click(button('Black pawn on d7'));
  await userEvent.click(square('d5'));
  button('White pawn on e4').focus();
  await userEvent.keyboard('{Enter}{ArrowLeft}{Enter}');
  await expect.element(button('White pawn on d5')).toHaveFocus();
  expect(screen.getAllByRole('button')).toHaveLength(31);
});

test('an item that awaits a target’s answer cannot be moved a second time', async () => {
  const { promise, resolve } = Promise.withResolvers();
  const { onDragEnd, onDrop } = setUp({ onDrop: () => promise });
  async function move() {
    await carry(button('Invoice'), region('Paid'));
    await mouse.up();
  }
  await move();
  await move();
  await userEvent.keyboard('{Enter}{Tab}{Enter}');
  expect(onDrop).toHaveBeenCalledOnce();
  resolve(false);
  await expect.poll(() => onDragEnd.mock.calls.length).toBe(1);
  await move();
  expect(onDrop).toHaveBeenCalledTimes(2);
});
