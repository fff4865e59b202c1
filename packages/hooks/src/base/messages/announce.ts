/** Time for a screen reader to notice a new region, which it must do before the region's text changes. */
const SETTLE = 100;
/** How long a region outlives its last message. */
const LINGER = 7000;

const UNSEEN = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

const regions = /* @__PURE__ */ new WeakMap<Element, { element: HTMLElement; timer?: ReturnType<typeof setTimeout> }>();

function createRegion(page: Document): HTMLElement {
  const element = page.createElement('div');
  element.setAttribute('aria-live', 'polite');
  element.setAttribute('data-rolltop-announcer', '');
  element.style.cssText = UNSEEN;
  return element;
}

/** Has screen readers say `message`, in the document of `near`. Of several in quick succession, the last is said. */
export function announce(near: Element, message: string): void {
  // Everything outside a modal dialog is inert, and so silent.
  const host = near.closest('dialog:modal') ?? near.ownerDocument.body;
  const region = regions.get(host) ?? { element: createRegion(near.ownerDocument) };
  regions.set(host, region);
  if (!region.element.isConnected) host.append(region.element);
  // Emptied first, so that the same message is said again.
  region.element.textContent = '';
  clearTimeout(region.timer);
  region.timer = setTimeout(() => {
    region.element.textContent = message;
    region.timer = setTimeout(() => region.element.remove(), LINGER);
  }, SETTLE);
}
