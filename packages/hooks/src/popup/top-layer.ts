import { encloses, focusedElement } from '../focus/focusable.js';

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

/** Puts a popover or dialog above the page, until it is removed and the result is called. */
export function showOnTop(layer: HTMLElement): () => void {
  const focused = focusedElement(layer);
  // React shows children first, so layers that mount along with this one would be left beneath it.
  const inner = showing.filter((other) => encloses(layer, other));
  for (const each of [layer, ...inner]) raise(each);
  if (encloses(layer, focused)) focused?.focus({ preventScroll: true });
  return () => forget(layer);
}

/** The highest layer in `page` for which `counts` holds. */
export function topLayer(page: Document, counts: (layer: HTMLElement) => boolean): HTMLElement | undefined {
  return showing.filter((layer) => layer.ownerDocument === page && counts(layer)).at(-1);
}
