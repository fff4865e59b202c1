import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { BrowserCommand } from 'vitest/node';

type Page = string | { status?: number; body?: string; hang?: boolean };

const servers = new Map<string, Server>();

/** Serves pages by path on a free loopback port, and gives their origin. */
export const servePages: BrowserCommand<[pages: Record<string, Page>]> = async (_, pages) => {
  const server = createServer(({ url = '/' }, response) => {
    const page = pages[url] ?? { status: 404 };
    const { status = 200, body, hang }: Exclude<Page, string> = typeof page === 'string' ? { body: page } : page;
    if (hang) return;
    response.writeHead(status, { 'content-type': url.endsWith('.js') ? 'text/javascript' : 'text/html' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  servers.set(origin, server);
  return origin;
};

export const closePages: BrowserCommand<[origin: string]> = (_, origin) => {
  servers.get(origin)?.close().closeAllConnections();
  servers.delete(origin);
};
