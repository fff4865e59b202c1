import {
  connect,
  type BridgeConnection,
  type WebViewExposedFunctions,
  fieldsOf,
  type BridgeRequest,
} from './connection.js';
import type { FrameSource } from './frame-source.js';
import { WebViewError } from './web-view-error.js';

/** How far the page in a WebView has loaded. */
export type WebViewState = 'idle' | 'loading' | 'ready' | 'failed';
/** Why the page in a WebView could not be shown. */
export type WebViewFailureCode = 'refused' | 'timeout' | 'unreachable' | 'status' | 'no-bridge';

/** The load state, title and location of the page in a WebView. */
export interface WebViewLoadInfo {
  readonly state: WebViewState;
  readonly title: string | null;
  readonly location: string | null;
  readonly failure?: WebViewFailureCode;
  readonly status?: number;
}

/** The options of a WebView that govern loading and the bridge. */
export interface WebViewSessionOptions {
  /** Functions that the page may call by name, with `rolltop.call`. It can reach no others. @defaultValue none */
  expose?: WebViewExposedFunctions;
  /** Origins besides that of `url` whose bridge is trusted, for a page that redirects. @defaultValue none */
  origins?: readonly string[];
  /** Counts a page as ready only once its bridge answers, and as failed if that never does. @defaultValue false */
  requireBridge?: boolean;
  /** How long a page may take to load, in milliseconds. @defaultValue 30000 */
  loadTimeout?: number;
}

export interface WebViewSession {
  readonly frame: HTMLIFrameElement;
  send(request: BridgeRequest): void;
  close(): void;
}

/** How long after a page's load its bridge may still connect, in milliseconds. The two events have no fixed order. */
const BRIDGE_GRACE_MS = 1000;

/** `setTimeout` treats any longer delay, Infinity included, as no delay. */
export const capDelay = (delay: number): number => Math.min(delay, 2 ** 31 - 1);

/** Removes a trailing slash. Apps often write an origin with one, but a message's `origin` never has one. */
const originOf = (text: string): string => text.replace(/\/$/, '');

/** Loads `source` into a new frame in `container`, and follows the documents that come and go in it. */
export function startWebViewSession(
  container: HTMLElement,
  source: FrameSource,
  options: () => WebViewSessionOptions,
  onChange: (info: WebViewLoadInfo) => void,
): WebViewSession {
  const view = container.ownerDocument.defaultView!;
  const frame = container.ownerDocument.createElement('iframe');
  let info: WebViewLoadInfo = { state: 'loading', title: null, location: source.location };
  let connection: BridgeConnection | undefined;
  const queue: BridgeRequest[] = [];
  let loadedAt = 0;
  let phase: 'loading' | 'loaded' | 'silent' = 'loading';
  let timer: ReturnType<typeof setTimeout>;

  /** Sends the waiting requests once the page can take them, and rejects them once it is known that it cannot. */
  function flush(): void {
    const { failure } = info;
    const open = phase !== 'loading' && connection;
    if (!open && !failure && phase !== 'silent') return;
    const refusal = failure && failure !== 'no-bridge' ? 'no-page' : 'no-bridge';
    for (const request of queue.splice(0)) {
      if (open) open.send(request);
      else request.reject(new WebViewError(refusal));
    }
  }

  function update(changes: Partial<WebViewLoadInfo>): void {
    info = { ...info, ...changes };
    onChange(info);
    flush();
  }

  function wait(delay: number, then: () => void): void {
    clearTimeout(timer);
    timer = setTimeout(then, capDelay(delay));
  }

  function awaitLoad(): void {
    phase = 'loading';
    wait(options().loadTimeout ?? 30_000, () => update({ state: 'failed', failure: 'timeout' }));
  }

  /** Applies `changes`, and derives the state of a loaded page from its status and its bridge. */
  function updateLoadState(changes: Partial<WebViewLoadInfo> = {}): void {
    const { status = 0 } = { ...info, ...changes };
    const unanswered = !connection && options().requireBridge;
    if (phase === 'loading') update(changes);
    else if (status >= 400) update({ ...changes, state: 'failed', failure: 'status' });
    else if (unanswered && phase === 'silent') update({ ...changes, state: 'failed', failure: 'no-bridge' });
    else update({ ...changes, state: unanswered ? 'loading' : 'ready', failure: undefined });
  }

  function onLoad(): void {
    const isFirst = loadedAt === 0;
    loadedAt = Date.now();
    phase = 'loaded';
    // `contentDocument` is `null` unless the page has the host's own origin.
    const inner = frame.contentDocument;
    if (!inner && isFirst && source.origin === view.origin && !connection && !options().origins?.length) {
      clearTimeout(timer);
      return update({ state: 'failed', failure: 'unreachable' });
    }
    wait(BRIDGE_GRACE_MS, () => {
      phase = 'silent';
      updateLoadState();
    });
    const [entry] = inner?.defaultView?.performance.getEntriesByType('navigation') ?? [];
    if (inner) {
      updateLoadState({ title: inner.title, location: inner.URL, status: Number(fieldsOf(entry).responseStatus) });
    } else updateLoadState(connection || isFirst ? {} : { title: null, location: null, status: 0 });
  }

  function onLeave(at: number): void {
    connection?.close();
    connection = undefined;
    // The next page's `load` event can arrive before this message. The timestamp tells whether it has.
    if (at >= loadedAt) awaitLoad();
    updateLoadState({ state: 'loading', title: null, location: null, status: 0, failure: undefined });
  }

  function onMessage({ source: sender, origin, data, ports: [port] }: MessageEvent): void {
    const { rolltop, token } = fieldsOf(data);
    const origins = [source.origin, ...(source.token ? [] : (options().origins ?? []).map(originOf))];
    const trusted = sender === frame.contentWindow && origins.includes(origin) && token === source.token;
    if (!trusted || rolltop !== 'bridge' || !port) return;
    connection?.close();
    connection = connect(port, {
      exposed: () => options().expose,
      onPage: (title, location, status) => updateLoadState({ title, location, status }),
      onLeave,
    });
  }

  for (const [name, value] of Object.entries(source.attributes)) frame.setAttribute(name, value);
  Object.assign(frame.style, { display: 'block', width: '100%', height: '100%', border: 0 });
  frame.addEventListener('load', onLoad);
  view.addEventListener('message', onMessage);
  awaitLoad();
  update({});
  container.append(frame);

  return {
    frame,
    send(request) {
      queue.push(request);
      flush();
    },
    close() {
      clearTimeout(timer);
      view.removeEventListener('message', onMessage);
      frame.removeEventListener('load', onLoad);
      frame.remove();
      connection?.close();
      for (const request of queue.splice(0)) request.reject(new WebViewError('navigated'));
    },
  };
}
