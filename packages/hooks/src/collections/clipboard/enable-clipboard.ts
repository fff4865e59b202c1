const EVENTS = ['beforecopy', 'beforecut', 'beforepaste'];

/** How long to wait for the clipboard event that follows a shortcut key. */
export const CLIPBOARD_DELAY_MS = 100;

/** With no text selected, Safari runs a clipboard command only if the event that precedes it is cancelled. */
export function enableClipboard(page: Document): void {
  const listening = new AbortController();
  for (const type of EVENTS) {
    page.addEventListener(type, (event) => event.preventDefault(), { signal: listening.signal });
  }
  setTimeout(() => listening.abort(), CLIPBOARD_DELAY_MS);
}
