/**
 * The script that a page runs to communicate with the WebView around it. It is a string and not a function, because a
 * bundler may rewrite a function to use helpers that the page does not have.
 */
export const webViewBridge: string = `(() => {
  const script = document.currentScript;
  const { host = '', token } = script.dataset;
  if (token) script.remove();
  else if (!/^https?:/.test(host) || host.includes('*')) {
    throw new Error('Rolltop: give the bridge script the origin that may drive this page, as data-host="https://app.example".');
  }
  if (parent === window) return;

  const ports = [];
  const waiting = new Map();
  let lastId = 0;
  // Of several hosts, only the one that is really around the page receives its port.
  const send = (message) => ports.forEach((port) => port.postMessage(message));

  function call(name, args) {
    let owner;
    let value = window;
    for (const part of name.split('.')) [owner, value] = [value, value?.[part]];
    if (typeof value !== 'function') throw new ReferenceError('The page has no function named "' + name + '".');
    return value.apply(owner, args);
  }

  function evaluate(code, args) {
    const value = (0, eval)(code);
    return args.length > 0 ? value(...args) : value;
  }

  async function receive({ data: { kind, id, text, args, value, error } }) {
    if (kind === 'reply') {
      const { resolve, reject } = waiting.get(id);
      waiting.delete(id);
      return error ? reject(Object.assign(new Error(error.message), { name: error.name })) : resolve(value);
    }
    try {
      send({ kind: 'reply', id, value: await (kind === 'call' ? call : evaluate)(text, args) });
    } catch (thrown) {
      const error = { name: String(thrown?.name ?? 'Error'), message: String(thrown?.message ?? thrown) };
      send({ kind: 'reply', id, error });
    }
  }

  let described;
  function describe() {
    const now = document.title + location.href;
    if (now === described) return;
    described = now;
    const status = performance.getEntriesByType('navigation')[0]?.responseStatus;
    send({ kind: 'page', title: document.title, location: location.href, status });
  }

  for (const origin of token ? ['*'] : host.trim().split(/\\s+/)) {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = receive;
    ports.push(port1);
    parent.postMessage({ rolltop: 'bridge', version: 1, token }, origin, [port2]);
  }

  window.rolltop = {
    call: (name, ...args) =>
      new Promise((resolve, reject) => {
        send({ kind: 'call', id: ++lastId, text: name, args });
        waiting.set(lastId, { resolve, reject });
      }),
  };

  describe();
  new MutationObserver(describe).observe(document.head, { subtree: true, childList: true, characterData: true });
  for (const type of ['load', 'hashchange', 'popstate']) addEventListener(type, describe);
  window.navigation?.addEventListener('currententrychange', describe);
  addEventListener('pagehide', ({ persisted }) => persisted || send({ kind: 'leave', at: Date.now() }));

  // A page made from a string has the host's address as its base, so a link to "#part" would load the host.
  addEventListener('click', (event) => {
    const href = token && !event.defaultPrevented && event.target.closest?.('a')?.getAttribute('href');
    if (!href || !href.startsWith('#')) return;
    event.preventDefault();
    location.hash = href;
  });
})();
`;
