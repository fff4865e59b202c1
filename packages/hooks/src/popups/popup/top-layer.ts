import { containsDeep, focusedElement } from '../../base/focus/focusable.js';

/** Every open layer, from the bottom up. */
const openLayers: HTMLElement[] = [];

function raise(layer: HTMLElement): void {
  if (layer.localName === 'dialog') {
    // The tag name is checked because instanceof fails across windows.
    const dialog = layer as HTMLDialogElement;
    dialog.close();
    dialog.showModal();
  } else {
    if (layer.matches(':popover-open')) layer.hidePopover();
    layer.showPopover();
  }
  removeFromStack(layer);
  openLayers.push(layer);
}

function removeFromStack(layer: HTMLElement): void {
  const index = openLayers.indexOf(layer);
  if (index >= 0) openLayers.splice(index, 1);
}

/** Closes a layer that React has hidden but not removed, as in an `<Activity>`. A dialog would otherwise stay modal. */
function closeIfHidden(layer: HTMLElement): void {
  if (isOnTop(layer) || !layer.isConnected) return;
  // The tag name is checked because instanceof fails across windows.
  if (layer.localName === 'dialog') (layer as HTMLDialogElement).close();
  else if (layer.matches(':popover-open')) layer.hidePopover();
}

/** Whether the layer is currently shown by `showOnTop`. */
export function isOnTop(layer: HTMLElement): boolean {
  return openLayers.includes(layer);
}

/** Shows a popover or dialog in the browser's top layer. Returns a function that hides it. */
export function showOnTop(layer: HTMLElement): () => void {
  const focused = focusedElement(layer);
  // React runs children's effects first, so nested layers that mount with this one must be raised above it again.
  const inner = openLayers.filter((other) => containsDeep(layer, other));
  for (const each of [layer, ...inner]) raise(each);
  if (containsDeep(layer, focused)) focused?.focus({ preventScroll: true });
  return () => {
    removeFromStack(layer);
    // Only after the commit is it known whether the element has been removed.
    queueMicrotask(() => closeIfHidden(layer));
  };
}

/** The highest layer in `page` that passes `test`. */
export function topLayer(page: Document, test: (layer: HTMLElement) => boolean): HTMLElement | undefined {
  return openLayers.filter((layer) => layer.ownerDocument === page && test(layer)).at(-1);
}
