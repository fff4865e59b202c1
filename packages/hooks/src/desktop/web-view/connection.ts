import { WebViewError } from './web-view-error.js';

/** Functions by name, which a page may call. Their arguments come from the page, so check them. */
export type WebViewExposedFunctions = Readonly<Record<string, (...args: never[]) => unknown>>;

/** A call or script that the host sends to the page. */
export interface BridgeRequest {
  readonly kind: 'call' | 'evaluate';
  readonly text: string;
  readonly args: readonly unknown[];
  /** Whether the request has timed out. An expired request is never sent. */
  readonly expired: boolean;
  readonly resolve: (value: unknown) => void;
  readonly reject: (error: WebViewError) => void;
}

export interface BridgeConnection {
  send(request: BridgeRequest): void;
  /** Closes the port, and rejects the requests that the page has not answered. */
  close(): void;
}

interface BridgeConnectionEvents {
  exposed(): WebViewExposedFunctions | undefined;
  onPage(title: string, location: string, status: number): void;
  onLeave(at: number): void;
}

type UntrustedFields = Partial<Record<string, unknown>>;

/** Returns the fields of a message from the page, which is untrusted and may have any shape. */
export const fieldsOf = (data: unknown): UntrustedFields => (typeof data === 'object' && data ? data : {});
const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

/** Connects to one document. The port closes with the document, so no message can reach a later page. */
export function connect(port: MessagePort, { exposed, onPage, onLeave }: BridgeConnectionEvents): BridgeConnection {
  const waiting = new Map<unknown, BridgeRequest>();
  let lastId = 0;

  async function answer(id: unknown, name: string, args: unknown): Promise<void> {
    try {
      const functions = exposed() ?? {};
      const run = Object.hasOwn(functions, name) ? functions[name] : undefined;
      if (!run) throw new ReferenceError(`The host exposes no function named "${name}".`);
      port.postMessage({
        kind: 'reply',
        id,
        value: await Reflect.apply(run, undefined, Array.isArray(args) ? args : []),
      });
    } catch (thrown) {
      // The error's stack is not sent to the page.
      const { name = 'Error', message = thrown } = fieldsOf(thrown);
      port.postMessage({ kind: 'reply', id, error: { name: String(name), message: String(message) } });
    }
  }

  function settle({ id, value, error }: UntrustedFields): void {
    const request = waiting.get(id);
    waiting.delete(id);
    const { name, message } = fieldsOf(error);
    if (error) request?.reject(new WebViewError({ name: textOf(name), message: textOf(message) }));
    else request?.resolve(value);
  }

  port.onmessage = ({ data }) => {
    const fields = fieldsOf(data);
    if (fields.kind === 'reply') settle(fields);
    if (fields.kind === 'call') void answer(fields.id, textOf(fields.text), fields.args);
    if (fields.kind === 'page') onPage(textOf(fields.title), textOf(fields.location), Number(fields.status));
    if (fields.kind === 'leave') onLeave(Number(fields.at));
  };

  return {
    send(request) {
      const { kind, text, args, expired } = request;
      if (expired) return;
      try {
        lastId++;
        port.postMessage({ kind, id: lastId, text, args });
        waiting.set(lastId, request);
      } catch {
        request.reject(new WebViewError('not-data'));
      }
    },
    close() {
      port.onmessage = null;
      port.close();
      for (const request of waiting.values()) request.reject(new WebViewError('navigated'));
    },
  };
}
