import { commands } from 'vitest/browser';

export { render, renderHook, screen, within } from '@testing-library/react/pure';
export { userEvent } from 'vitest/browser';
export { takeLogged } from './console.js';

export const mouse = {
  move: (x, y) => commands.mouse('move', x, y),
  down: () => commands.mouse('down'),
  up: () => commands.mouse('up'),
  wheel: (x, y) => commands.mouse('wheel', x, y),
};

export const emulateMedia = (features) => commands.emulateMedia(features);

/** Waits until the browser has drawn `count` more frames. */
export async function frames(count = 2) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}
