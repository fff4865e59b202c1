import { FOCUSABLE, isShown } from '../../base/focus/focusable.js';

/** The controls in `element` that can take focus, in order, looking into open shadow roots. */
function controlsIn(element: Element): HTMLElement[] {
  return [...(element.shadowRoot?.children ?? []), ...element.children].flatMap((child) => {
    const isControl = child.matches(FOCUSABLE) && !child.matches(':disabled, [tabindex="-1"]') && isShown(child);
    // The cast is safe, because every focusable element has the `HTMLElement` members that are used here.
    return isControl ? (child as HTMLElement) : controlsIn(child);
  });
}

/** Focuses a widget's first control, and clicks it if it is a button or a checkbox, as a mnemonic does. */
export function activateFirst(element: Element): void {
  const [control] = controlsIn(element);
  control?.focus();
  if (control?.matches('button, [role=button], [type=checkbox]')) control.click();
}

/** Describes a widget's controls by the elements with these ids, as a tooltip needs, and returns the cleanup. */
export function describeControls(element: Element, ids: string): () => void {
  // A mounted element's root is a document or a shadow root.
  const tree = element.getRootNode() as Document;
  const describers = ids.split(' ').flatMap((id) => tree.getElementById(id) ?? []);
  const undo = controlsIn(element).map((control) => {
    const own = control.getAttribute('aria-describedby');
    // An id reference cannot cross into a shadow root, but an element reference can.
    if (control.getRootNode() === tree) control.setAttribute('aria-describedby', own ? `${own} ${ids}` : ids);
    else control.ariaDescribedByElements = [...(control.ariaDescribedByElements ?? []), ...describers];
    return () => (own ? control.setAttribute('aria-describedby', own) : control.removeAttribute('aria-describedby'));
  });
  return () => undo.forEach((each) => each());
}
