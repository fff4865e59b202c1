import { isReachable } from '../../base/shortcuts/use-page-keys.js';

/**
 * Calls `onTap` when Alt is pressed and let go with nothing in between, or on F10, while a user could get to `root`. Of
 * several ribbons on a page, the one for which `hasClaim` holds is asked first.
 */
export function watchAlt(root: HTMLElement, hasClaim: () => boolean, onTap: () => void): () => void {
  const view = root.ownerDocument.defaultView!;
  const listening = new AbortController();
  const { signal } = listening;
  let alone = false;

  function offer(event: KeyboardEvent): void {
    const plain = !event.ctrlKey && !event.metaKey && !event.shiftKey;
    const tapped = event.type === 'keyup' ? event.key === 'Alt' && alone : event.key === 'F10' && plain;
    if (!tapped || event.defaultPrevented || !isReachable(root, event)) return;
    // Otherwise the browser would move focus to its own menu.
    event.preventDefault();
    onTap();
  }

  function onKeyDown({ key, repeat, ctrlKey, metaKey, shiftKey }: KeyboardEvent): void {
    alone = key === 'Alt' && (alone || !repeat) && !ctrlKey && !metaKey && !shiftKey;
  }

  view.addEventListener('keydown', onKeyDown, { capture: true, signal });
  for (const type of ['pointerdown', 'pointerup', 'wheel', 'blur']) {
    view.addEventListener(type, () => (alone = false), { capture: true, passive: true, signal });
  }
  for (const type of ['keydown', 'keyup'] as const) {
    view.addEventListener(type, (event) => hasClaim() && offer(event), { capture: true, signal });
    view.addEventListener(type, offer, { signal });
  }
  return () => listening.abort();
}
