/** How long a screen reader needs to notice a new live region. The region's text must not change before then. */
const REGION_READY_MS = 100;
/** How long a live region stays in the page after its last message. */
const REGION_LIFETIME_MS = 7000;

const VISUALLY_HIDDEN =
  'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

const regions = /* @__PURE__ */ new WeakMap<Element, { element: HTMLElement; timer?: ReturnType<typeof setTimeout> }>();

function createRegion(page: Document): HTMLElement {
  const element = page.createElement('div');
  element.setAttribute('aria-live', 'polite');
  element.setAttribute('data-rolltop-announcer', '');
  element.style.cssText = VISUALLY_HIDDEN;
  return element;
}

/**
 * Announces `message` to screen readers, in the document of `near`. Of several messages in quick succession, the last
 * wins.
 */
export function announce(near: Element, message: string): void {
  // Everything outside a modal dialog is inert, and so silent.
  const host = near.closest('dialog:modal') ?? near.ownerDocument.body;
  const region = regions.get(host) ?? { element: createRegion(near.ownerDocument) };
  regions.set(host, region);
  if (!region.element.isConnected) host.append(region.element);
  // Cleared first, so that a repeated message is announced again.
  region.element.textContent = '';
  clearTimeout(region.timer);
  region.timer = setTimeout(() => {
    region.element.textContent = message;
    region.timer = setTimeout(() => region.element.remove(), REGION_LIFETIME_MS);
  }, REGION_READY_MS);
}
