import { beforeAll, describe, expect, test } from 'vitest';
import { walkPaths } from './paths.js';
import { build, createProject, locked, tarballs } from './project.js';
import { serve, STRICT_POLICY } from './serve.js';

let pages;

beforeAll(async () => {
  const app = await createProject(['app'], [tarballs.rolltop, ...locked('react', 'react-dom', 'vite')]);
  pages = await build(app, 'production');
});

describe("under default-src 'self'", () => {
  const open = walkPaths(() => serve(pages, { headers: STRICT_POLICY }));

  test('a violation would be noticed', async () => {
    const { page, problems } = await open('ports');
    await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
    await expect.poll(() => problems).toContain('Violates style-src-attr: inline');
  });
});

describe('in a shadow root', () => {
  const open = walkPaths(() => serve(pages, { headers: STRICT_POLICY, fallback: 'shadow.html' }));

  test('the page around it has neither the controls nor their styles', async () => {
    const { page, find } = await open('ports');
    await find('[role=grid]');
    expect(await page.evaluate(() => document.querySelectorAll('[role=grid], style, [rel=stylesheet]').length)).toBe(0);
  });
});

describe('in Firefox', () => {
  const open = walkPaths(() => serve(pages, { headers: STRICT_POLICY }), 'firefox');

  test('is the browser that runs', async () => {
    const { page } = await open('ports');
    expect(await page.evaluate(() => navigator.userAgent)).toContain('Firefox/');
  });
});
