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

/** Has the next request for `url` end as if its server were down. */
const failNextRequest: BrowserCommand<[url: string]> = async ({ page }, url) => {
  await page.route(url, (route) => route.abort('connectionrefused'), { times: 1 });
};

export const commands = { mouse, emulateMedia, failNextRequest, servePages, closePages };
