import { connect, type Connection, type ExposedFunctions, fieldsOf, type Request } from './connection.js';
import type { FrameSource } from './frame-source.js';
import { WebViewError } from './web-view-error.js';

export type WebViewState = 'idle' | 'loading' | 'ready' | 'failed';
export type FailureCode = 'refused' | 'timeout' | 'unreachable' | 'status' | 'no-bridge';

export interface PageFacts {
  readonly state: WebViewState;
  readonly title: string | null;
  readonly location: string | null;
  readonly failure?: FailureCode;
  readonly status?: number;
}

export interface VisitOptions {
  /** Functions that the page may call by name, with `rolltop.call`. It can reach no others. @defaultValue none */
  expose?: ExposedFunctions;
  /** Origins besides that of `url` whose bridge is trusted, for a page that redirects. @defaultValue none */
  origins?: readonly string[];
  /** Counts a page as ready only once its bridge answers, and as failed if that never does. @defaultValue false */
  requireBridge?: boolean;
  /** How long a page may take to load, in milliseconds. @defaultValue 30000 */
  loadTimeout?: number;
}

export interface Visit {
  readonly frame: HTMLIFrameElement;
  ask(request: Request): void;
  close(): void;
}

/** How long after a page's load its bridge may still greet, in milliseconds. The two travel by different roads. */
const GRACE = 1000;

/** A timer takes any longer delay, Infinity too, for none. */
export const capDelay = (delay: number): number => Math.min(delay, 2 ** 31 - 1);

/** An origin is often written with a slash at its end, which that of a message never has. */
const originOf = (text: string): string => text.replace(/\/$/, '');

/** Loads `source` into a new frame in `container`, and follows the documents that come and go in it. */
export function startVisit(
  container: HTMLElement,
  source: FrameSource,
  options: () => VisitOptions,
  onChange: (facts: PageFacts) => void,
): Visit {
  const view = container.ownerDocument.defaultView!;
  const frame = container.ownerDocument.createElement('iframe');
  let facts: PageFacts = { state: 'loading', title: null, location: source.location };
  let connection: Connection | undefined;
  const queue: Request[] = [];
  let loadedAt = 0;
  let phase: 'loading' | 'loaded' | 'silent' = 'loading';
  let timer: ReturnType<typeof setTimeout>;

  /** Sends the waiting requests once the page can take them, and rejects them once it is known that it cannot. */
  function flush(): void {
    const { failure } = facts;
    const open = phase !== 'loading' && connection;
    if (!open && !failure && phase !== 'silent') return;
    const refusal = failure && failure !== 'no-bridge' ? 'no-page' : 'no-bridge';
    for (const request of queue.splice(0)) {
      if (open) open.send(request);
      else request.reject(new WebViewError(refusal));
    }
  }

  function update(changes: Partial<PageFacts>): void {
    facts = { ...facts, ...changes };
    onChange(facts);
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

  /** The state of a page that has loaded, from all that is known of it. */
  function conclude(changes: Partial<PageFacts> = {}): void {
    const { status = 0 } = { ...facts, ...changes };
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
    // Only a page of the host's own origin can be looked into.
    const inner = frame.contentDocument;
    if (!inner && isFirst && source.origin === view.origin && !connection && !options().origins?.length) {
      clearTimeout(timer);
      return update({ state: 'failed', failure: 'unreachable' });
    }
    wait(GRACE, () => {
      phase = 'silent';
      conclude();
    });
    const [entry] = inner?.defaultView?.performance.getEntriesByType('navigation') ?? [];
    if (inner) conclude({ title: inner.title, location: inner.URL, status: Number(fieldsOf(entry).responseStatus) });
    else conclude(connection || isFirst ? {} : { title: null, location: null, status: 0 });
  }

  function onLeave(at: number): void {
    connection?.close();
    connection = undefined;
    // The next page's load can overtake this message.
    if (at >= loadedAt) awaitLoad();
    conclude({ state: 'loading', title: null, location: null, status: 0, failure: undefined });
  }

  function onMessage({ source: sender, origin, data, ports: [port] }: MessageEvent): void {
    const { rolltop, token } = fieldsOf(data);
    const origins = [source.origin, ...(source.token ? [] : (options().origins ?? []).map(originOf))];
    const trusted = sender === frame.contentWindow && origins.includes(origin) && token === source.token;
    if (!trusted || rolltop !== 'bridge' || !port) return;
    connection?.close();
    connection = connect(port, {
      exposed: () => options().expose,
      onPage: (title, location, status) => conclude({ title, location, status }),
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
    ask(request) {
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
