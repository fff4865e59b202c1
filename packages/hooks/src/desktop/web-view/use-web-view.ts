'use client';

import { type Ref, type RefCallback, useEffect, useImperativeHandle, useMemo, useRef, useState } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { useLatest } from '../../base/state/use-latest.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { BridgeRequest } from './connection.js';
import { htmlSource, sandboxFor, urlSource, type WebViewPermission } from './frame-source.js';
import { webViewMessages } from './messages.js';
import {
  capDelay,
  type WebViewFailureCode,
  type WebViewLoadInfo,
  startWebViewSession,
  type WebViewSession,
  type WebViewSessionOptions,
} from './session.js';
import { WebViewError } from './web-view-error.js';

/** What is known of the page in a WebView. */
export interface WebViewPage extends Pick<WebViewLoadInfo, 'state' | 'title' | 'location'> {
  /** Why the state is `failed`, with a message for the user. */
  readonly failure: { readonly code: WebViewFailureCode; readonly message: string } | undefined;
}

export interface WebViewOptions extends WebViewSessionOptions {
  /** The frame's name for a screen reader. */
  'aria-label': string;
  /** The http or https address to load. @defaultValue none */
  url?: string;
  /** A page as a string, in place of `url`. It gets the bridge, but no other access to the host. @defaultValue none */
  html?: string;
  /** What the page may do besides run scripts. @defaultValue ['forms'] */
  permissions?: readonly WebViewPermission[];
  /** How long a call may take, in milliseconds, with any wait for the page to load. @defaultValue 10000 */
  timeout?: number;
  /** Where you serve the bridge, for `html` under a policy that bars inline scripts. @defaultValue it is inlined */
  bridgeUrl?: string;
  /** Called when the page's state, title or location changes. @defaultValue none */
  onLoadChange?: (page: WebViewPage) => void;
  /** Receives `call`, `executeScript` and `reload`. @defaultValue none */
  apiRef?: Ref<WebViewApi>;
}

export interface WebViewApi {
  /** Loads `url` or `html` afresh. */
  reload: () => void;
  /** Runs `code` in the page and gives its value. With `args`, the code is a function, which is called with them. */
  executeScript: (code: string, ...args: unknown[]) => Promise<unknown>;
  /** Calls a global function of the page, such as `'toggle'` or `'chart.zoom'`. */
  call: (name: string, ...args: unknown[]) => Promise<unknown>;
}

export interface WebViewResult extends WebViewPage, WebViewApi {
  /** For an empty element with a height, which the frame fills. */
  viewProps: { ref: RefCallback<HTMLElement>; 'aria-busy': true | undefined };
  /** Labels for the loading indicator and the retry button. */
  texts: { readonly loading: string; readonly retry: string };
}

const FAILURE_MESSAGES = {
  refused: 'webView.refused',
  timeout: 'webView.timeout',
  unreachable: 'webView.unreachable',
  status: 'webView.status',
  'no-bridge': 'webView.no-bridge',
} as const;

const IDLE: WebViewLoadInfo = { state: 'idle', title: null, location: null };
const REFUSED: WebViewLoadInfo = { ...IDLE, state: 'failed', failure: 'refused' };

/** A page in a sandboxed frame, with calls in both directions. */
export function useWebView(options: WebViewOptions): WebViewResult {
  const { url, html, bridgeUrl, 'aria-label': label } = options;
  if (url && html !== undefined) throw new TypeError('Rolltop: a WebView got both url and html. Give it one of them.');
  const sandbox = sandboxFor(options.permissions ?? ['forms']);
  const [container, setContainer] = useState<HTMLElement | null>(null);
  const [{ state, title, location, failure, status }, setLoadInfo] = useState(IDLE);
  const latest = useLatest(options);
  const translate = useMessages(webViewMessages);
  const session = useRef<WebViewSession>(undefined);
  // Queues the calls that the app makes while it mounts, before the frame exists.
  const earlyRequests = useRef<BridgeRequest[] | undefined>([]);

  const reload = useStableCallback(() => {
    if (!container) return;
    session.current?.close();
    const fromUrl = url ? urlSource(url, sandbox, container.ownerDocument) : undefined;
    const source = html === undefined ? fromUrl : htmlSource(html, sandbox, bridgeUrl);
    session.current = source && startWebViewSession(container, source, () => latest.current, setLoadInfo);
    if (session.current) session.current.frame.title = label;
    else setLoadInfo(url ? REFUSED : IDLE);
  });
  const deliver = useStableCallback((request: BridgeRequest) => {
    if (earlyRequests.current) earlyRequests.current.push(request);
    else if (session.current) session.current.send(request);
    else request.reject(new WebViewError('no-page'));
  });
  useLayoutEffect(() => {
    if (!container) return;
    reload();
    const queued = earlyRequests.current;
    earlyRequests.current = undefined;
    queued?.forEach(deliver);
    return () => {
      session.current?.close();
      session.current = undefined;
    };
  }, [container, url, html, sandbox, bridgeUrl, reload, deliver]);
  useLayoutEffect(() => session.current?.frame.setAttribute('title', label), [label]);

  function sendRequest(kind: BridgeRequest['kind'], text: string, args: unknown[]): Promise<unknown> {
    let timer: ReturnType<typeof setTimeout>;
    return new Promise((resolve, reject) => {
      const request = { kind, text, args, resolve, reject, expired: false };
      timer = setTimeout(
        () => {
          request.expired = true;
          reject(new WebViewError('timeout'));
        },
        capDelay(options.timeout ?? 10_000),
      );
      deliver(request);
    }).finally(() => clearTimeout(timer));
  }

  const executeScript = useStableCallback((code: string, ...args: unknown[]) => sendRequest('evaluate', code, args));
  const call = useStableCallback((name: string, ...args: unknown[]) => sendRequest('call', name, args));
  useImperativeHandle(options.apiRef, () => ({ reload, executeScript, call }), [reload, executeScript, call]);

  const reason = failure && translate(FAILURE_MESSAGES[failure], { status });
  const page = useMemo<WebViewPage>(
    () => ({ state, title, location, failure: failure && { code: failure, message: reason! } }),
    [state, title, location, failure, reason],
  );
  const reported = useRef(page);
  useEffect(() => {
    if (reported.current !== page) latest.current.onLoadChange?.(page);
    reported.current = page;
  }, [page, latest]);

  return {
    ...page,
    reload,
    executeScript,
    call,
    viewProps: { ref: setContainer, 'aria-busy': state === 'loading' || undefined },
    texts: { loading: translate('webView.loading'), retry: translate('webView.retry') },
  };
}
