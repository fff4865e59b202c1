import { afterAll, beforeAll, expect, test } from 'vitest';
import { build, createProject, locked, tarballs } from './project.js';
import { serve } from './serve.js';
import { launch, visit } from './user.js';

const MOUNTS = 200;
/** Less than any control that stayed in memory would take, and more than the engine's own caches grow by. */
const BYTES_PER_MOUNT = 500;
/** The browser may hold on to the blank document of the last frame. */
const SPARE_NODES = 10;

/** Each control, with a part that shows that it is really there. Popups are open. */
const CONTROLS = {
  Table: '[role=gridcell]',
  Tree: '[role=treeitem]',
  List: '[role=option], [role=listitem]',
  Spreadsheet: '[role=gridcell]',
  ComboBox: '[role=option]',
  DatePicker: '[role=grid]',
  RangeSlider: '[role=slider]',
  Form: '[name=email]',
  Ribbon: '[role=tab]',
  Gallery: '[role=option]',
  Menu: '[role=menuitem]',
  Dialog: 'dialog[open]',
  WebView: 'iframe',
};

let server, browser;

beforeAll(async () => {
  const app = await createProject(['app'], [tarballs.rolltop, ...locked('react', 'react-dom', 'vite')]);
  server = await serve(await build(app, 'production'));
  // Machine code lives on the heap too, and would grow it for as long as functions get hot.
  browser = await launch('chrome', ['--js-flags=--max-optimized-bytecode-size=0 --no-maglev --no-sparkplug']);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
});

/** Runs in the page: keeps the targets of each observer that is still at work. */
function trackObservers() {
  const watching = (window.watching = new Map());
  const after = {
    observe: (observer, target) => watching.set(observer, (watching.get(observer) ?? new Set()).add(target)),
    unobserve: (observer, target) =>
      watching.get(observer)?.delete(target) && !watching.get(observer).size && watching.delete(observer),
    disconnect: (observer) => watching.delete(observer),
  };
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    for (const name of Object.keys(after).filter((method) => method in prototype)) {
      const original = prototype[name];
      prototype[name] = function (...args) {
        original.apply(this, args);
        after[name](this, args[0]);
      };
    }
  }
}

/** What is left after the mounts. Earlier mounts fill the caches that are made once. */
async function leftBy(name, selector) {
  const { page, problems, settle } = await visit(browser, `${server.url}/cycle`);
  const devTools = await page.createCDPSession();
  await page.evaluate(trackObservers);

  async function measureAfter(times) {
    expect(await page.evaluate((...args) => window.cycle(...args), name, selector, times)).toBe(times);
    // What one collection frees can release more, which the next one frees.
    for (let pass = 0; pass < 3; pass++) {
      await settle();
      await devTools.send('HeapProfiler.collectGarbage');
    }
    return { ...(await devTools.send('Memory.getDOMCounters')), ...(await devTools.send('Runtime.getHeapUsage')) };
  }

  const before = await measureAfter(20);
  const after = await measureAfter(MOUNTS);
  expect(problems).toEqual([]);
  return {
    listeners: after.jsEventListeners - before.jsEventListeners,
    nodes: after.nodes - before.nodes,
    observers: await page.evaluate(() => window.watching.size),
    bytesPerMount: (after.usedSize - before.usedSize) / MOUNTS,
  };
}

test.each(Object.entries(CONTROLS))(`%s leaves nothing behind after ${MOUNTS} mounts`, async (name, selector) => {
  const left = await leftBy(name, selector);
  expect(left.listeners).toBeLessThanOrEqual(0);
  expect(left.nodes).toBeLessThan(SPARE_NODES);
  expect(left.observers).toBe(0);
  expect(left.bytesPerMount).toBeLessThan(BYTES_PER_MOUNT);
});

test('a control that does leak is caught by each measure', async () => {
  const left = await leftBy('Leaky', 'button');
  expect(Math.min(left.listeners, left.nodes, left.observers)).toBeGreaterThanOrEqual(MOUNTS);
  expect(left.bytesPerMount).toBeGreaterThan(BYTES_PER_MOUNT);
});
