import { beforeAll, describe, expect, test } from 'vitest';
import { walkPaths } from './paths.js';
import { build, createProject, locked, tarballs } from './project.js';
import { serve, STRICT_POLICY } from './serve.js';
import { WATCH_SCRIPT } from './webkit.js';

let pages;

beforeAll(async () => {
  const app = await createProject(['app'], [tarballs.rolltop, ...locked('react', 'react-dom', 'vite')]);
  pages = await build(app, 'production');
});

describe('in WebKit', () => {
  const open = walkPaths(() => serve(pages, { headers: STRICT_POLICY, firstScript: WATCH_SCRIPT }), 'webkit');

  test('is the browser that runs, and a violation would be noticed', async () => {
    const { page, problems, settle } = await open('ports');
    expect(await page.evaluate(() => navigator.vendor)).toContain('Apple');
    await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
    await expect.poll(() => settle().then(() => problems.join())).toContain('Violates style-src');
  });

  test('the wheel scrolls 10 million rows down and back', async () => {
    const user = await open('crates');
    const { x, y } = await user.find('[role=gridcell]', 'Crate 3');
    const firstInView = async () => (await user.all('[role=gridcell]')).find(({ reachable }) => reachable)?.text;
    await user.page.mouse.notches(x, y, 10);
    await expect.poll(firstInView).toMatch(/^Crate \d\d$/);
    await user.page.mouse.notches(x, y, -15);
    await expect.poll(firstInView).toBe('Crate 1');
    expect(user.problems).toEqual([]);
  });
});
