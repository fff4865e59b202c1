import { webViewBridge } from '@rolltop/core';

/** Something that the page in a WebView may do besides run scripts. */
export type WebViewPermission = 'forms' | 'popups' | 'modals' | 'downloads';

const PERMISSIONS: readonly string[] = ['forms', 'popups', 'modals', 'downloads'];

/** What to load in the frame, and how to tell its bridge's messages from those of any other sender. */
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
 * Returns the source for a page made from a string. It has an opaque origin, as does any page that it links to, so its
 * bridge is identified by a secret token instead.
 */
export function htmlSource(html: string, sandbox: string, bridgeUrl: string | undefined): FrameSource {
  const token = crypto.getRandomValues(new Uint32Array(4)).join('-');
  const src = bridgeUrl?.replace(/[&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const bridge = `<script data-token="${token}"${src ? ` src="${src}">` : `>${webViewBridge}`}</script>`;
  // The HTML parser merges the string's own doctype, `<html>` and `<head>` into those implied before the script.
  const srcdoc = `<!doctype html>${bridge}${html}`;
  return { attributes: { sandbox, srcdoc }, location: 'about:srcdoc', origin: 'null', token };
}
