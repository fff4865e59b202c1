import puppeteer from 'puppeteer-core';
import { expect, onTestFinished } from 'vitest';
import { findChromium } from '../../scripts/chromium.js';
import { findFirefox } from '../../scripts/firefox.js';
import { launchWebKit } from './webkit.js';

const MOD = process.platform === 'darwin' ? 'Meta' : 'Control';

/** Puppeteer drives Chromium and Firefox, because Playwright cannot drive a stock Firefox. */
export function launch(browser, args = []) {
  if (browser === 'webkit') return launchWebKit();
  const shared = { defaultViewport: { width: 1000, height: 700 }, timeout: 120_000 };
  if (browser === 'firefox') return puppeteer.launch({ ...shared, browser, executablePath: findFirefox() });
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return puppeteer.launch({
    ...shared,
    executablePath: findChromium(),
    args: ['--disable-component-update', ...asRoot, ...args],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
}

/** Runs in the page: the text and place of what matches, and whether a click in its middle would reach it. */
function look(selector) {
  const root = document.querySelector('port-office')?.shadowRoot ?? document;
  return [...root.querySelectorAll(selector)].map((element) => {
    const { left, top, width, height, bottom } = element.getBoundingClientRect();
    const x = left + width / 2;
    const y = top + height / 2;
    const text = element.matches('input, textarea') ? element.value : element.textContent;
    return { text, x, y, width, top, bottom, reachable: element.contains(root.elementFromPoint(x, y)) };
  });
}

/** Opens a page, with real keys and a real mouse. `problems` gathers errors, warnings and policy violations. */
export async function visit(browser, url) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => /error|warn/.test(message.type()) && problems.push(message.text()));
  // A violation that a script catches, such as a probe for `eval`, is reported only by this event.
  await page.evaluateOnNewDocument?.(() => {
    addEventListener('securitypolicyviolation', (event) => {
      console.error(`Violates ${event.effectiveDirective}: ${event.blockedURI}`);
    });
  });
  await page.goto(url);

  const all = (selector) => page.evaluate(look, selector);
  const texts = async (selector) => (await all(selector)).map(({ text }) => text);
  const settle = () => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

  async function find(selector, text) {
    let found;
    const matches = (each) => each.reachable && (text === undefined || each.text.startsWith(text));
    const message = `${selector} ${text ?? ''} in view`;
    await expect.poll(async () => (found = (await all(selector)).find(matches)), { message }).toBeDefined();
    return found;
  }

  async function click(selector, text, options) {
    const { x, y } = await find(selector, text);
    await page.mouse.click(x, y, options);
    await settle();
  }

  async function press(...chords) {
    for (const keys of chords.map((chord) => chord.replace('Mod', MOD).split('+'))) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
      await settle();
    }
  }

  const sees = (selector) => expect.poll(() => texts(selector), { message: selector });
  await expect.poll(async () => problems.length > 0 || (await all('[data-ready]')).length > 0).toBe(true);
  expect(problems).toEqual([]);
  return { page, problems, all, find, click, press, sees, settle, type: (text) => page.keyboard.type(text) };
}
