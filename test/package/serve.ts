import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' };

export const STRICT_POLICY = { 'Content-Security-Policy': "default-src 'self'" };

/** Serves a folder on loopback. `/name` is `name.html`, or else the `fallback` page. Each page begins with `firstScript`. */
export async function serve(folder, { headers = {}, fallback = 'index.html', firstScript } = {}) {
  const server = createServer((request, response) => {
    const path = new URL(request.url, 'http://127.0.0.1').pathname;
    if (path === '/first.js') return response.writeHead(200, { 'Content-Type': TYPES['.js'] }).end(firstScript);
    const names = extname(path) ? [path] : [`${path}.html`, fallback];
    const file = names.map((name) => join(folder, name)).find(existsSync);
    if (!file) return response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
    response.writeHead(200, { 'Content-Type': `${TYPES[extname(file)]}; charset=utf-8`, ...headers });
    const content = readFileSync(file);
    if (!firstScript || extname(file) !== '.html') return response.end(content);
    response.end(String(content).replace(/<!doctype html>/i, '$&<script src="/first.js"></script>'));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
