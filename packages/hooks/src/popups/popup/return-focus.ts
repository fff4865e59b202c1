import { type FocusPlace, placeIn, restorePlace } from '../../base/focus/focus-place.js';
import { encloses, focusedElement } from '../../base/focus/focusable.js';
import { isOnTop } from './top-layer.js';

/** Bubbles from a control that has got focus back from a modal dialog, so that a ribbon can send it on. */
export const DIALOG_RETURN_EVENT = 'rolltop-dialog-return';

/** Where a layer that has just closed is about to send focus. A layer that opens in its place takes that over. */
let promised: FocusPlace | undefined;

/**
 * Notes what has focus as `layer` opens, or takes `fallback`. The result, called once the layer is gone, gives focus
 * and selection back to that, unless the user or the app has put focus elsewhere.
 */
export function rememberFocus(layer: HTMLElement, fallback: FocusPlace | null): () => void {
  const focused = focusedElement(layer);
  let holdsFocus = encloses(layer, focused);
  const place = (focused && !holdsFocus ? placeIn(focused) : null) ?? promised ?? fallback;
  const onFocusIn = (): void => void (holdsFocus = true);
  layer.addEventListener('focusin', onFocusIn);

  return () => {
    layer.removeEventListener('focusin', onFocusIn);
    if (!holdsFocus || !place?.element.isConnected) return;
    const opener = place.element;
    promised = place;
    // React mutes events while it commits, so the opener's own focus handlers would miss an immediate return.
    queueMicrotask(() => {
      promised = undefined;
      const current = focusedElement(opener);
      const isHiddenWithLayer = encloses(layer, current) && !isOnTop(layer);
      if (current && current !== opener && !isHiddenWithLayer) return;
      // A selection that is there already may be the app's doing, as after a search.
      const now = placeIn(opener);
      restorePlace(now.selection ? now : place);
      if (layer.localName === 'dialog') opener.dispatchEvent(new Event(DIALOG_RETURN_EVENT, { bubbles: true }));
    });
  };
}
