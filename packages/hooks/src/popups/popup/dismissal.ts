import { containsDeep, eventTargetOf } from '../../base/focus/focusable.js';
import { topLayer } from './top-layer.js';

/** Why a popup asks to close: Escape, a press outside it or its anchor scrolling away, or focus moving out of it. */
export type DismissReason = 'escape' | 'outside' | 'blur';

const dismissible = /* @__PURE__ */ new WeakSet<HTMLElement>();

/** Calls `onDismiss` on Escape, or on a press or focus outside `layer`. The `trigger` counts as inside. */
export function watchDismissal(
  layer: HTMLElement,
  trigger: Element | null,
  onDismiss: (reason: DismissReason) => void,
): () => void {
  const page = layer.ownerDocument;
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let pressedOutside = false;

  // A dialog opened over the layer does not dismiss it, since the user will come back.
  function isInOtherDialog(target: Element): boolean {
    const dialog = target.closest('dialog');
    return dialog !== null && !containsDeep(dialog, layer);
  }

  function isOutside(target: Element): boolean {
    return !containsDeep(layer, target) && !(trigger && containsDeep(trigger, target)) && !isInOtherDialog(target);
  }

  const targetOf = (event: Event): Element => eventTargetOf(event) ?? page.body;

  function onPointerDown(event: PointerEvent): void {
    pressedOutside = isOutside(targetOf(event));
    if (pressedOutside) onDismiss('outside');
  }

  function onFocusOut(event: Event): void {
    // The listener is typed for any element, but focusout is always a FocusEvent.
    const next = (event as FocusEvent).relatedTarget as Element | null;
    if (!next || pressedOutside || !isOutside(next)) return;
    // Wait for focus to arrive. Closing earlier would treat focus as lost, and send it back to the trigger.
    next.addEventListener('focusin', () => onDismiss('blur'), { ...options, once: true });
  }

  // Handles Escape outside the layer. Inside, the layer's own key handler gets it, after the controls there.
  function onKeyDown(event: KeyboardEvent): void {
    pressedOutside = false;
    if (event.key !== 'Escape' || event.isComposing || event.keyCode === 229) return;
    if (topLayer(page, (other) => dismissible.has(other)) !== layer) return;
    if (containsDeep(layer, targetOf(event)) || isInOtherDialog(targetOf(event))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    onDismiss('escape');
  }

  dismissible.add(layer);
  page.addEventListener('pointerdown', onPointerDown, options);
  page.addEventListener('keydown', onKeyDown, options);
  for (const part of [layer, trigger]) part?.addEventListener('focusout', onFocusOut, options);
  return () => {
    dismissible.delete(layer);
    listening.abort();
  };
}
