import { expect, test, vi } from 'vitest';
import { frames, mouse, render, screen, userEvent } from '#test/browser.js';
import { touch } from '#test/touch.js';
import { trackPointer } from './track-pointer.js';

function setUp(options = {}, dir = 'ltr') {
  const calls = { onStart: vi.fn(), onMove: vi.fn(), onEnd: vi.fn(), onCancel: vi.fn(), onClick: vi.fn() };
  const scroller = () => screen.getByRole('region');
  const scene = (withHandle) => (
    <section
      aria-label="Columns"
      dir={dir}
      style={{ position: 'fixed', left: 100, top: 0, width: 480, height: 200, overflow: 'auto' }}
      onClick={calls.onClick}
      onPointerDown={(event) =>
        trackPointer(event, { ...calls, autoScroll: { scroller: scroller(), axis: 'x' }, ...options })
      }
    >
      <div style={{ width: 3600, height: 900 }}>{withHandle && <div style={{ height: 100 }}>Handle</div>}</div>
    </section>
  );
  const { rerender } = render(scene(true));
  return { ...calls, scroller, removeHandle: () => rerender(scene(false)) };
}

async function press(x, y) {
  await mouse.move(x, y);
  await mouse.down();
}

test('a press that stays within the threshold is a click', async () => {
  const { onStart, onEnd, onClick } = setUp({ threshold: 5 });
  await press(300, 50);
  await mouse.move(302, 50);
  await mouse.up();
  expect([onStart, onEnd, onClick].map((call) => call.mock.calls.length)).toEqual([0, 0, 1]);
});

test('a drag outlives the pressed element and ends with no click', async () => {
  const { onEnd, onClick, removeHandle } = setUp({ threshold: 5 });
  await press(300, 50);
  await mouse.move(320, 50);
  removeHandle();
  await mouse.move(340, 60);
  await mouse.up();
  expect(onEnd.mock.calls[0][0]).toEqual({ x: expect.closeTo(340, 0), y: expect.closeTo(60, 0) });
  expect(onClick).not.toHaveBeenCalled();
});

test('Escape cancels, and only the click of that press is dropped', async () => {
  const { onEnd, onCancel, onClick } = setUp();
  await press(300, 50);
  await mouse.move(320, 50);
  await userEvent.keyboard('{Escape}');
  await mouse.up();
  expect([onEnd, onCancel, onClick].map((call) => call.mock.calls.length)).toEqual([0, 1, 0]);
  await press(300, 50);
  await mouse.up();
  expect(onClick).toHaveBeenCalledOnce();
});

test.each([
  ['ltr', 575, 3120],
  ['rtl', 105, -3120],
])('a pointer held at the edge scrolls to the end in %s', async (dir, edge, end) => {
  const { scroller, onMove } = setUp({}, dir);
  await press(300, 50);
  await mouse.move(edge, 195);
  await expect.poll(() => scroller().scrollLeft / end, { timeout: 20_000 }).toBeGreaterThanOrEqual(1);
  await mouse.up();
  expect(scroller().scrollTop).toBe(0);
  expect(onMove.mock.calls.length).toBeGreaterThan(3);
});

test('a finger that holds still drags, and the content stays put', async () => {
  const { scroller, onStart, onEnd } = setUp({ longPress: true });
  await touch.down(300, 90);
  await expect.poll(() => onStart.mock.calls.length).toBe(1);
  for (const y of [70, 50, 30]) await touch.move(300, y);
  await touch.up();
  await frames();
  expect(onEnd).toHaveBeenCalledOnce();
  expect(scroller().scrollTop).toBe(0);
});
