import type { BrowserCommand } from 'vitest/node';
import { closePages, servePages } from './pages.js';

/** Raw mouse input at a point of the test's frame, for drags and wheels that `userEvent` cannot make. */
const mouse: BrowserCommand<[action: 'move' | 'down' | 'up' | 'wheel', x?: number, y?: number]> = async (
  { page, frame },
  action,
  x = 0,
  y = 0,
) => {
  if (action === 'wheel') return page.mouse.wheel(x, y);
  if (action !== 'move') return page.mouse[action]();
  const inner = await frame();
  const box = (await (await inner.frameElement()).boundingBox())!;
  const scale = box.width / (await inner.evaluate(() => innerWidth));
  return page.mouse.move(box.x + x * scale, box.y + y * scale);
};

/** Switches media features such as `forcedColors`; `null` switches one back. */
const emulateMedia: BrowserCommand<[features: object]> = ({ page }, features) => page.emulateMedia(features);

export const commands = { mouse, emulateMedia, servePages, closePages };
