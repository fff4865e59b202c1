import { encloses, focusedElement } from '../../base/focus/focusable.js';

/** Every element that is showing, from the bottom one up. */
const showing: HTMLElement[] = [];

function raise(layer: HTMLElement): void {
  if (layer.localName === 'dialog') {
    // The tag's name stands in for instanceof, which fails across windows.
    const dialog = layer as HTMLDialogElement;
    dialog.close();
    dialog.showModal();
  } else {
    if (layer.matches(':popover-open')) layer.hidePopover();
    layer.showPopover();
  }
  forget(layer);
  showing.push(layer);
}

function forget(layer: HTMLElement): void {
  const index = showing.indexOf(layer);
  if (index >= 0) showing.splice(index, 1);
}

/** A layer that React has hidden and not removed, as in an `<Activity>`, would stay open, and a dialog would stay modal. */
function lower(layer: HTMLElement): void {
  if (isOnTop(layer) || !layer.isConnected) return;
  // The tag's name stands in for instanceof, which fails across windows.
  if (layer.localName === 'dialog') (layer as HTMLDialogElement).close();
  else if (layer.matches(':popover-open')) layer.hidePopover();
}

/** Whether `showOnTop` keeps the layer above the page now. */
export function isOnTop(layer: HTMLElement): boolean {
  return showing.includes(layer);
}

/** Puts a popover or dialog above the page, until the result is called. */
export function showOnTop(layer: HTMLElement): () => void {
  const focused = focusedElement(layer);
  // React shows children first, so layers that mount along with this one would be left beneath it.
  const inner = showing.filter((other) => encloses(layer, other));
  for (const each of [layer, ...inner]) raise(each);
  if (encloses(layer, focused)) focused?.focus({ preventScroll: true });
  return () => {
    forget(layer);
    // Only after the commit is it known whether the element has been removed.
    queueMicrotask(() => lower(layer));
  };
}

/** The highest layer in `page` for which `counts` holds. */
export function topLayer(page: Document, counts: (layer: HTMLElement) => boolean): HTMLElement | undefined {
  return showing.filter((layer) => layer.ownerDocument === page && counts(layer)).at(-1);
}
