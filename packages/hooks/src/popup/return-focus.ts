import { encloses, focusedElement } from '../focus/focusable.js';

/** Where a layer that has just closed is about to send focus. A layer that opens in its place takes that over. */
let promised: HTMLElement | undefined;

/**
 * Notes what has focus as `layer` opens, or takes `fallback`. The result, called once the layer is gone, gives focus
 * back to that, unless the user or the app has put it elsewhere.
 */
export function rememberFocus(layer: HTMLElement, fallback: HTMLElement | null): () => void {
  const focused = focusedElement(layer);
  let holdsFocus = encloses(layer, focused);
  const opener = (holdsFocus ? null : focused) ?? promised ?? fallback;
  const onFocusIn = (): void => void (holdsFocus = true);
  layer.addEventListener('focusin', onFocusIn);

  return () => {
    layer.removeEventListener('focusin', onFocusIn);
    if (!holdsFocus || !opener?.isConnected) return;
    promised = opener;
    // React mutes events while it commits, so the opener's own focus handlers would miss an immediate return.
    queueMicrotask(() => {
      promised = undefined;
      if (!focusedElement(opener)) opener.focus({ preventScroll: true });
    });
  };
}
