// Drives WebKitGTK through WebDriver, behind the few methods of Puppeteer that the host tests use.
import { execFileSync, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import { findWebKit } from '../../scripts/webkit.js';

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  F2: '\uE032',
};
const X_BUTTONS = { right: 3, wheelUp: 4, wheelDown: 5 };

/** WebDriver reports no errors, so the server puts this script first in each page. */
export const WATCH_SCRIPT = `
  window.problems = [];
  for (const level of ['error', 'warn']) console[level] = (...parts) => problems.push(parts.join(' '));
  addEventListener('error', (event) => problems.push(event.message));
  addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)));
  addEventListener('securitypolicyviolation', (event) => {
    problems.push('Violates ' + event.effectiveDirective + ': ' + event.blockedURI);
  });`;

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function startDisplay(xvfb) {
  const args = ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp'];
  const server = spawn(xvfb, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data');
  return { server, name: `:${String(number).trim()}` };
}

function createPage(send, xdotool) {
  const events = new EventEmitter();
  const act = (source, ...actions) => send('POST', '/actions', { actions: [{ ...source, actions }] });
  const point = (...actions) => act({ type: 'pointer', id: 'mouse' }, ...actions);
  const key = (type, name) => act({ type: 'key', id: 'keys' }, { type, value: KEYS[name] ?? name });

  async function evaluate(task, ...args) {
    const script = `return Promise.resolve((${task})(...arguments)).then((value) => [value, problems.splice(0)]);`;
    const [value, problems] = await send('POST', '/execute/sync', { script, args });
    for (const message of problems) events.emit('pageerror', { message });
    return value;
  }

  /** The driver scrolls at its first wheel action alone, and never lets go of the right button. The X server does both. */
  async function pressButton(x, y, button, times = 1) {
    const top = await evaluate(() => outerHeight - innerHeight);
    xdotool('mousemove', Math.round(x), Math.round(y + top), 'click', '--repeat', times, X_BUTTONS[button]);
  }

  const mouse = {
    move: (x, y) => point({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) }),
    down: () => point({ type: 'pointerDown', button: 0 }),
    up: () => point({ type: 'pointerUp', button: 0 }),
    async click(x, y, { button, delay } = {}) {
      if (button === 'right') return pressButton(x, y, button);
      await mouse.move(x, y);
      await mouse.down();
      await new Promise((resolve) => setTimeout(resolve, delay));
      await mouse.up();
    },
    notches: (x, y, count) => pressButton(x, y, count > 0 ? 'wheelDown' : 'wheelUp', Math.abs(count)),
  };
  const keyboard = {
    down: (name) => key('keyDown', name),
    up: (name) => key('keyUp', name),
    async type(text) {
      for (const character of text) for (const type of ['keyDown', 'keyUp']) await key(type, character);
    },
  };
  return {
    mouse,
    keyboard,
    evaluate,
    on: (type, listener) => events.on(type, listener),
    goto: (url) => send('POST', '/url', { url }),
    close: () => send('DELETE', '/actions'),
    $eval: (selector, task) =>
      evaluate(`(selector) => (${task})(document.querySelector(selector))`, selector.replace('pierce/', '')),
  };
}

export async function launchWebKit() {
  const programs = findWebKit();
  const display = await startDisplay(programs.xvfb);
  const env = { ...process.env, DISPLAY: display.name, GDK_BACKEND: 'x11', LIBGL_ALWAYS_SOFTWARE: '1' };
  const port = await freePort();
  const driver = spawn(programs.driver, [`--port=${port}`], { env, stdio: 'ignore' });
  const stop = () => [driver, display.server].forEach((child) => child.kill());

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${method} ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  try {
    await vi.waitFor(() => request('GET', '/status'), 30_000);
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary: programs.browser, args: ['--automation'] } };
    const { sessionId } = await request('POST', '/session', { capabilities: { alwaysMatch } });
    const send = (method, path, body) => request(method, `/session/${sessionId}${path}`, body);
    const xdotool = (...args) => execFileSync(programs.xdotool, args.map(String), { env });
    return {
      newPage: async () => createPage(send, xdotool),
      close: () => send('DELETE', '').finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
