import { cdp } from 'vitest/browser';

function send(type, ...points) {
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const touchPoints = points.map(({ x, y }) => ({ x: frame.x + x * scale, y: frame.y + y * scale }));
  return cdp().send('Input.dispatchTouchEvent', { type, touchPoints });
}

/** A real finger, at points of the test's frame. */
export const touch = {
  down: (x, y) => send('touchStart', { x, y }),
  move: (x, y) => send('touchMove', { x, y }),
  up: () => send('touchEnd'),
  async tap(element) {
    await send('touchStart', centreOf(element));
    await send('touchEnd');
  },
};

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}
