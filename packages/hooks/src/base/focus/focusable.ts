export const FOCUSABLE =
  'button, a[href], input, select, textarea, summary, iframe, [contenteditable]:not([contenteditable="false"]), [tabindex]';
/** Selects popups and dialogs. Their content is not part of the control that contains them in the DOM. */
export const LAYER = '[popover], dialog';
const TEXT_ENTRY = 'textarea, input:not([type=button], [type=submit], [type=reset], [type=checkbox], [type=radio])';

export function isShown(element: Element): boolean {
  return element.getClientRects().length > 0 && !element.closest('[inert]');
}

/** The controls in `container` that can take focus now. */
export function focusableIn(container: Element): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (element) => !element.matches(':disabled') && isShown(element),
  );
}

/** Whether `element` is a text field. The hidden input of a cell that is not being edited does not count. */
export function isTextInput(element: Element): boolean {
  if (element.hasAttribute('data-dormant')) return false;
  return ('isContentEditable' in element && element.isContentEditable === true) || element.matches(TEXT_ENTRY);
}

/** The focused element in the document of `near`, looking into shadow roots. */
export function focusedElement(near: Element): HTMLElement | null {
  const { activeElement, body } = near.ownerDocument;
  let focused = activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  // Whatever can be focused has `focus()`, which is all that callers need of an HTML element.
  return focused === body ? null : (focused as HTMLElement | null);
}

/** Like `contains`, but across shadow roots. */
export function containsDeep(outer: Node, inner: Node | null): boolean {
  if (!inner) return false;
  // Only a shadow root has a host, so the recursion ends at the document.
  return outer.contains(inner) || containsDeep(outer, (inner.getRootNode() as ShadowRoot).host ?? null);
}

/** The controls in `container` that Tab stops at. */
export function tabStopsIn(container: Element): HTMLElement[] {
  return focusableIn(container).filter((element) => element.tabIndex >= 0 || element.isContentEditable);
}

/**
 * The element to focus when `layer` opens: the one with `data-autofocus`, or the first tab stop, or the layer itself.
 */
export function initialFocusOf(layer: HTMLElement): HTMLElement {
  return layer.querySelector<HTMLElement>('[data-autofocus]') ?? tabStopsIn(layer)[0] ?? layer;
}

/** The element that `event` started at, inside shadow roots too, unless a script sent it to the document itself. */
export function eventTargetOf(event: Event): HTMLElement | undefined {
  // The node type is checked because instanceof fails across windows.
  return (event.composedPath() as HTMLElement[]).find((node) => node.nodeType === Node.ELEMENT_NODE);
}

/** The element's parent, or the host of the shadow root that it is at the top of. */
export function parentOf(element: Element): Element | null {
  // A root that is not a shadow root has no host.
  return element.parentElement ?? (element.getRootNode() as ShadowRoot).host ?? null;
}
