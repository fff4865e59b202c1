const MESSAGES = {
  timeout: 'the page did not answer in time. To wait longer, raise `timeout`.',
  navigated: 'the page went away before it answered.',
  'no-page': 'the WebView has no page. Give it a `url` or `html` that loads.',
  'no-bridge':
    'the page has no bridge. A page from a `url` must load rolltop/web-view-bridge.js with this origin as its data-host. For `html` under a Content-Security-Policy, set `bridgeUrl`.',
  'not-data': 'an argument cannot be sent to the page. Pass plain values, not functions or elements.',
};

/** Why a call into a WebView's page failed. With the code `page`, its name and message are those of the page's error. */
export class WebViewError extends Error {
  readonly code: 'page' | keyof typeof MESSAGES;

  constructor(cause: keyof typeof MESSAGES | { name: string; message: string }) {
    const isOwn = typeof cause === 'string';
    super(isOwn ? `Rolltop: ${MESSAGES[cause]}` : cause.message);
    this.name = isOwn ? 'WebViewError' : cause.name;
    this.code = isOwn ? cause : 'page';
  }
}
