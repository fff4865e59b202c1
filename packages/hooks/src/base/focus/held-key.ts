import type { KeyboardEvent as ReactKeyboardEvent } from 'react';
import { LAYER, originOf } from './focusable.js';

interface Watch {
  readonly listening: AbortController;
  watchers: number;
  isDown: boolean;
  /** Whether the key that is down was pressed for something that has since lost focus. */
  isStale: boolean;
}

const watches = /* @__PURE__ */ new WeakMap<Document, Watch>();

function wouldPress(event: KeyboardEvent): boolean {
  // A combo box opens its list in the middle of typing.
  if (event.key === ' ') return !originOf(event)?.matches('input[role=combobox]');
  // With Alt, a letter is a button's mnemonic.
  return event.key === 'Enter' || event.altKey;
}

/** A watch outlasts its last watcher while a key is down, since that key may be what closed a popup. */
function endIfIdle(page: Document, watch: Watch): void {
  if (watch.watchers > 0 || watch.isDown) return;
  watch.listening.abort();
  watches.delete(page);
}

function startWatch(page: Document): Watch {
  const watch = { listening: new AbortController(), watchers: 0, isDown: false, isStale: false };
  const { signal } = watch.listening;

  function onKeyDown(event: KeyboardEvent): void {
    watch.isDown = true;
    if (!event.repeat) watch.isStale = false;
    if (!watch.isStale || !wouldPress(event)) return;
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

/** Lets `ignoreHeldKey` work in the document of `near`, until the result is called. */
export function watchHeldKeys({ ownerDocument: page }: Element): () => void {
  const watch = watches.get(page) ?? startWatch(page);
  watch.watchers++;
  return () => {
    watch.watchers--;
    endIfIdle(page, watch);
  };
}

/** Keeps a key that is down now from pressing whatever takes focus next, until the user presses a key anew. */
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
