import { createRef } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { WebView } from 'rolltop';
import { webViewBridge } from 'rolltop/core';
import { render, screen, takeLogged, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { InvoiceViewer } from './examples/invoice-viewer.js';

const bridgeFor = (host) => `<script src="/bridge.js" data-host="${host}"></script>`;
const FUNCTIONS = `<title>Tides</title><script>
  const never = () => new Promise(() => {});
  window.tides = { unit: 'm', echo(...args) { return [this.unit, ...args] }, never };
  function refuse() { throw new RangeError('No such port') }
</script>`;

/** Serves pages by path from a new origin on loopback. */
async function serve(pages) {
  const origin = await commands.servePages({ '/bridge.js': webViewBridge, ...pages });
  onTestFinished(() => commands.closePages(origin));
  return origin;
}

function setUp(props) {
  const apiRef = createRef();
  const pages = [];
  const view = (more) => (
    <WebView aria-label="Tides" apiRef={apiRef} onLoadChange={(page) => pages.push(page)} {...props} {...more} />
  );
  const { rerender, unmount } = render(view());
  const states = () => pages.map(({ state }) => state).filter((state, index, all) => state !== all[index - 1]);
  return { ...apiRef.current, page: () => pages.at(-1), states, unmount, change: (more) => rerender(view(more)) };
}

const failsWith = (promise, code) => expect(promise).rejects.toMatchObject({ code });

conformance('WebView', (props) => <WebView aria-label="Tides" html="<p>High water at six</p>" {...props} />);

test('the toolbar gains its button once the page has loaded, and that toggles a section', async () => {
  render(<InvoiceViewer />);
  expect(screen.queryByRole('button', { name: 'Line items' })).toBeNull();
  const button = await screen.findByRole('button', { name: 'Line items' });
  for (const shown of ['true', 'false']) {
    await userEvent.click(button);
    await expect.element(button).toHaveAttribute('aria-pressed', shown);
  }
});

test('reports state, title and location, and reloads', async () => {
  const { page, states, executeScript, reload } = setUp({ html: `${FUNCTIONS}<a href="#noon">Noon</a>` });
  await executeScript('document.title = "Spring tides"; document.querySelector("a").click()');
  await expect.poll(page).toMatchObject({ state: 'ready', title: 'Spring tides', location: 'about:srcdoc#noon' });
  reload();
  await expect.poll(page).toMatchObject({ state: 'ready', title: 'Tides' });
  expect(states()).toEqual(['loading', 'ready', 'loading', 'ready']);
});

test('arguments travel as data, and errors come back as the page threw them', async () => {
  const { call, executeScript } = setUp({ html: FUNCTIONS });
  const args = ['"); refuse(); ("</script>', { at: new Date(0), levels: [1.5, null] }];
  expect(await call('tides.echo', ...args)).toEqual(['m', ...args]);
  expect(await executeScript('async (a, b) => a * b', 6, 7)).toBe(42);
  await expect(call('refuse')).rejects.toMatchObject({ code: 'page', name: 'RangeError', message: 'No such port' });
  await expect(call('missing')).rejects.toThrow('no function named "missing"');
  await expect(executeScript('document.body')).rejects.toMatchObject({ name: 'DataCloneError' });
  await failsWith(call('tides.echo', document.body), 'not-data');
});

test('a call rejects on a time-out, on navigation, on reload and on unmounting', async () => {
  const origin = await serve({ '/': 'Elsewhere' });
  const { call, executeScript, reload, change, unmount, page } = setUp({ html: FUNCTIONS });
  await call('tides.echo');
  change({ timeout: 50 });
  await failsWith(call('tides.never'), 'timeout');
  change({});
  await failsWith(executeScript('(url) => { location.href = url; return never() }', origin), 'navigated');
  await expect.poll(page).toMatchObject({ state: 'ready', title: null, location: null });
  for (const end of [reload, unmount]) {
    const pending = call('tides.never');
    end();
    await failsWith(pending, 'navigated');
  }
});

test('the page calls what is exposed and nothing else, and cannot reach the host', async () => {
  const { executeScript } = setUp({ html: '', expose: { depth: async (berth) => berth * 2 } });
  expect(await executeScript('rolltop.call("depth", 4)')).toBe(8);
  for (const name of ['alert', 'constructor', '__proto__', 'depth.call']) {
    await expect(executeScript('(name) => rolltop.call(name)', name)).rejects.toThrow('exposes no function');
  }
  expect(await executeScript('origin')).toBe('null');
  for (const code of ['parent.document', 'localStorage']) {
    await expect(executeScript(code)).rejects.toMatchObject({ name: 'SecurityError' });
  }
});

test('a page on another origin opts in with the script, and is followed as it moves on', async () => {
  const bridge = bridgeFor(`https://other.example ${location.origin}`);
  const origin = await serve({ '/': bridge + FUNCTIONS, '/next': `${bridge}<title>Currents</title>` });
  const { call, executeScript, page } = setUp({ url: origin, requireBridge: true });
  expect(await call('tides.echo', 1)).toEqual(['m', 1]);
  await executeScript('void setTimeout(() => (location.href = "/next"))');
  await expect.poll(page).toMatchObject({ state: 'ready', title: 'Currents', location: `${origin}/next` });
  expect(await executeScript('document.title')).toBe('Currents');
});

test.each([
  ['has no script', ''],
  ['names another host', bridgeFor('https://other.example')],
])('a call to a page that %s fails and says why', async (_, bridge) => {
  const { call, page } = setUp({ url: await serve({ '/': bridge + FUNCTIONS }) });
  await expect(call('tides.echo')).rejects.toThrow(/no bridge.*web-view-bridge\.js/);
  expect(page()).toMatchObject({ state: 'ready', title: null });
});

test('a bridge is not heard from an origin that was not named, or from a page that a string links to', async () => {
  const other = await serve({ '/': `${bridgeFor(location.origin)}<script>rolltop.call('note')</script>` });
  const leave = `<script>location.replace('${other}')</script>`;
  const url = await serve({ '/': leave });
  const note = vi.fn();
  for (const source of [{ url }, { html: leave }]) {
    const { page, unmount } = setUp({ ...source, expose: { note }, requireBridge: true });
    await expect.poll(() => page().failure?.code).toBe('no-bridge');
    unmount();
  }
  expect(note).not.toHaveBeenCalled();
  setUp({ url, origins: [`${other}/`], expose: { note } });
  await expect.poll(() => note.mock.calls.length).toBe(1);
});

test('two views of one origin each hear only their own frame', async () => {
  const url = await serve({ '/': bridgeFor(location.origin) });
  const views = ['first', 'second'].map((name) => setUp({ url, expose: { name: () => name } }));
  const names = await Promise.all(views.map(({ executeScript }) => executeScript('rolltop.call("name")')));
  expect(names).toEqual(['first', 'second']);
});

test('a page of the host’s own origin gives its title with no bridge', async () => {
  const url = new URL('examples/partner-page.html', import.meta.url).href;
  const { page } = setUp({ url });
  await expect.poll(page).toMatchObject({ state: 'ready', title: 'Tracking', location: url });
});

test('a page of the host’s own origin that cannot be reached fails, and loads on a retry', async () => {
  const url = new URL('examples/partner-page.html', import.meta.url).href;
  await commands.failNextRequest(url);
  const { page, call } = setUp({ url });
  await failsWith(call('tides.echo'), 'no-page');
  expect(await screen.findByRole('alert')).toHaveTextContent('The page could not be loaded.');
  await expect.poll(page).toMatchObject({ state: 'failed', failure: { code: 'unreachable' } });
  await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
  await expect.poll(page).toMatchObject({ state: 'ready', title: 'Tracking', failure: undefined });
});

test('a string can take its bridge from a file', async () => {
  const { call } = setUp({ html: FUNCTIONS, bridgeUrl: `${await serve({})}/bridge.js` });
  expect(await call('tides.echo')).toEqual(['m']);
});

test.each(['javascript:void 0', ' Java\nScript:void 0', 'data:text/html,Hello', 'http://'])(
  'refuses %j',
  async (url) => {
    const { call } = setUp({ url });
    expect(screen.getByRole('alert')).toHaveTextContent('Only http and https');
    expect(document.querySelector('iframe')).toBeNull();
    await failsWith(call('tides.echo'), 'no-page');
  },
);

test('fails on an HTTP error that the page can tell of, and on a load that never ends', async () => {
  const origin = await serve({ '/gone': { status: 404, body: bridgeFor(location.origin) }, '/slow': { hang: true } });
  const { change, call } = setUp({ url: `${origin}/gone` });
  expect(await screen.findByText('The server answered with error 404.')).toBeVisible();
  change({ url: `${origin}/slow`, loadTimeout: 100 });
  await failsWith(call('tides.echo'), 'no-page');
  expect(await screen.findByText('The page took too long to load.')).toBeVisible();
});

test.each([
  [{ url: '/', html: '' }, /both url and html/],
  [{ html: '', permissions: ['same-origin'] }, /permissions has "same-origin"/],
])('names a mistake in its use', (props, error) => {
  expect(() => setUp(props)).toThrow(error);
  takeLogged();
});
