import { containsDeep, focusedElement } from '../../base/focus/focusable.js';
import { type SavedFocus, saveFocus, restoreFocus } from '../../base/focus/saved-focus.js';
import { isOnTop } from './top-layer.js';

/** Bubbles from a control that has got focus back from a modal dialog, so that a ribbon can move focus elsewhere. */
export const DIALOG_RETURN_EVENT = 'rolltop-dialog-return';

/**
 * Where a layer that has just closed is about to return focus. A layer that opens in its place inherits this target.
 */
let pendingReturn: SavedFocus | undefined;

/**
 * Saves what has focus when `layer` opens, or else uses `fallback`. Call the returned function once the layer is gone,
 * to restore that focus and selection. It does nothing if the user or the app has moved focus elsewhere.
 */
export function rememberFocus(layer: HTMLElement, fallback: SavedFocus | null): () => void {
  const focused = focusedElement(layer);
  let hadFocus = containsDeep(layer, focused);
  const saved = (focused && !hadFocus ? saveFocus(focused) : null) ?? pendingReturn ?? fallback;
  function onFocusIn(): void {
    hadFocus = true;
  }
  layer.addEventListener('focusin', onFocusIn);

  return () => {
    layer.removeEventListener('focusin', onFocusIn);
    if (!hadFocus || !saved?.element.isConnected) return;
    const opener = saved.element;
    pendingReturn = saved;
    // React mutes events while it commits, so the opener's own focus handlers would miss an immediate return.
    queueMicrotask(() => {
      pendingReturn = undefined;
      const current = focusedElement(opener);
      const isHiddenWithLayer = containsDeep(layer, current) && !isOnTop(layer);
      if (current && current !== opener && !isHiddenWithLayer) return;
      // Keep a selection that is already there: the app may have set it, as after a search.
      const now = saveFocus(opener);
      restoreFocus(now.selection ? now : saved);
      if (layer.localName === 'dialog') opener.dispatchEvent(new Event(DIALOG_RETURN_EVENT, { bubbles: true }));
    });
  };
}
