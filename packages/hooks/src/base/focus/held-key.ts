import type { KeyboardEvent as ReactKeyboardEvent } from 'react';
import { LAYER, eventTargetOf } from './focusable.js';

interface HeldKeyWatch {
  readonly listening: AbortController;
  watchers: number;
  isDown: boolean;
  /** Whether the held key was pressed on an element that has since lost focus. */
  isStale: boolean;
}

const watches = /* @__PURE__ */ new WeakMap<Document, HeldKeyWatch>();

function wouldActivate(event: KeyboardEvent): boolean {
  // A combo box opens its list in the middle of typing.
  if (event.key === ' ') return !eventTargetOf(event)?.matches('input[role=combobox]');
  // With Alt, a letter is a button's mnemonic.
  return event.key === 'Enter' || event.altKey;
}

/** The listeners outlast the last watcher while a key is down, since that key may have just closed a popup. */
function endIfIdle(page: Document, watch: HeldKeyWatch): void {
  if (watch.watchers > 0 || watch.isDown) return;
  watch.listening.abort();
  watches.delete(page);
}

function startWatch(page: Document): HeldKeyWatch {
  const watch = { listening: new AbortController(), watchers: 0, isDown: false, isStale: false };
  const { signal } = watch.listening;

  function onKeyDown(event: KeyboardEvent): void {
    watch.isDown = true;
    if (!event.repeat) watch.isStale = false;
    if (!watch.isStale || !wouldActivate(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  function onRelease(): void {
    watch.isDown = false;
    endIfIdle(page, watch);
  }

  page.defaultView?.addEventListener('keydown', onKeyDown, { capture: true, signal });
  page.defaultView?.addEventListener('keyup', onRelease, { capture: true, signal });
  page.defaultView?.addEventListener('blur', onRelease, { signal });
  watches.set(page, watch);
  return watch;
}

/** Tracks held keys in the element's document, which `ignoreHeldKey` needs. Returns a function that stops tracking. */
export function watchHeldKeys({ ownerDocument: page }: Element): () => void {
  const watch = watches.get(page) ?? startWatch(page);
  watch.watchers++;
  return () => {
    watch.watchers--;
    endIfIdle(page, watch);
  };
}

/** Stops the key that is held now from activating the next focused element, until the user presses a key again. */
export function ignoreHeldKey(near: Element): void {
  const watch = watches.get(near.ownerDocument);
  if (watch) watch.isStale = true;
}

/** As a dialog's `onKeyDown`, keeps a repeating Enter from pressing one of its buttons or submitting its form. */
export function preventRepeatedEnter(event: ReactKeyboardEvent): void {
  // A key event's target is the focused element.
  const target = event.target as Element;
  const presses = target.matches('button, a, input') && target.closest(LAYER) === event.currentTarget;
  if (event.repeat && event.key === 'Enter' && presses) event.preventDefault();
}
