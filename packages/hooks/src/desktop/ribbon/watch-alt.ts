import { isReachable } from '../../base/shortcuts/use-page-keys.js';

/**
 * Calls `onTap` on F10, or when Alt is pressed and released with nothing in between, provided that `root` is reachable.
 * If a page has several ribbons, the one whose `hasPriority` returns true gets the key first.
 */
export function watchAlt(root: HTMLElement, hasPriority: () => boolean, onTap: () => void): () => void {
  const view = root.ownerDocument.defaultView!;
  const listening = new AbortController();
  const { signal } = listening;
  let isAltAlone = false;

  function handleTap(event: KeyboardEvent): void {
    const plain = !event.ctrlKey && !event.metaKey && !event.shiftKey;
    const tapped = event.type === 'keyup' ? event.key === 'Alt' && isAltAlone : event.key === 'F10' && plain;
    if (!tapped || event.defaultPrevented || !isReachable(root, event)) return;
    // Otherwise the browser would move focus to its own menu.
    event.preventDefault();
    onTap();
  }

  function onKeyDown({ key, repeat, ctrlKey, metaKey, shiftKey }: KeyboardEvent): void {
    isAltAlone = key === 'Alt' && (isAltAlone || !repeat) && !ctrlKey && !metaKey && !shiftKey;
  }

  function cancelTap(): void {
    isAltAlone = false;
  }

  function handleTapEarly(event: KeyboardEvent): void {
    if (hasPriority()) handleTap(event);
  }

  view.addEventListener('keydown', onKeyDown, { capture: true, signal });
  for (const type of ['pointerdown', 'pointerup', 'wheel', 'blur']) {
    view.addEventListener(type, cancelTap, { capture: true, passive: true, signal });
  }
  for (const type of ['keydown', 'keyup'] as const) {
    view.addEventListener(type, handleTapEarly, { capture: true, signal });
    view.addEventListener(type, handleTap, { signal });
  }
  return () => listening.abort();
}
