import { webViewBridge } from '@rolltop/core';

/** Something that the page in a WebView may do besides run scripts. */
export type WebViewPermission = 'forms' | 'popups' | 'modals' | 'downloads';

const PERMISSIONS: readonly string[] = ['forms', 'popups', 'modals', 'downloads'];

/** What to load, and how to know its bridge from any other sender. */
export interface FrameSource {
  readonly attributes: Readonly<Record<string, string>>;
  readonly location: string;
  readonly origin: string;
  readonly token?: string;
}

export function sandboxFor(permissions: readonly string[]): string {
  const unknown = permissions.find((name) => !PERMISSIONS.includes(name));
  if (unknown !== undefined) {
    throw new RangeError(`Rolltop: permissions has "${unknown}". Use any of ${PERMISSIONS.join(', ')}.`);
  }
  return ['scripts', ...permissions].map((name) => `allow-${name}`).join(' ');
}

/** A page at an http or https address, which keeps its own origin. Any other address is refused. */
export function urlSource(url: string, sandbox: string, page: Document): FrameSource | undefined {
  let address: URL;
  try {
    address = new URL(url, page.baseURI);
  } catch {
    return undefined;
  }
  const { protocol, href, origin } = address;
  if (protocol !== 'http:' && protocol !== 'https:') return undefined;
  return { attributes: { sandbox: `${sandbox} allow-same-origin`, src: href }, location: href, origin };
}

/**
 * A page made from a string, in an opaque origin. Any page that it links to has the same nameless origin, so its own
 * bridge is known by a secret.
 */
export function htmlSource(html: string, sandbox: string, bridgeUrl: string | undefined): FrameSource {
  const token = crypto.getRandomValues(new Uint32Array(4)).join('-');
  const src = bridgeUrl?.replace(/[&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const bridge = `<script data-token="${token}"${src ? ` src="${src}">` : `>${webViewBridge}`}</script>`;
  // The parser folds the string's own doctype, html and head into those that the script opens.
  const srcdoc = `<!doctype html>${bridge}${html}`;
  return { attributes: { sandbox, srcdoc }, location: 'about:srcdoc', origin: 'null', token };
}
