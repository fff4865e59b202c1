import { focusableIn, tabStopsIn } from '../focus/focusable.js';

/** Bubbles from a control that is about to take focus, so that the sections around it open. */
export const REVEAL_EVENT = 'rolltop-reveal';
export const IN_ERROR = '[aria-invalid="true"], [data-field][data-severity="error"]';

/** Focuses `element` if it is a control, and otherwise the control in it. A button beside a label is passed over. */
export function focusInto(element: HTMLElement): boolean {
  element.dispatchEvent(new Event(REVEAL_EVENT, { bubbles: true }));
  const inside = [...tabStopsIn(element), ...focusableIn(element)].find(
    (control) => !control.hasAttribute('data-aside'),
  );
  const control = element.tabIndex >= 0 ? element : inside;
  control?.focus({ preventScroll: true });
  // The whole field, so that its label and its message show too.
  (element.closest('[data-field]') ?? element).scrollIntoView?.({ block: 'nearest' });
  return control?.matches(':not(:disabled)') ?? false;
}

export function focusFirstError(form: Element): boolean {
  return [...form.querySelectorAll<HTMLElement>(IN_ERROR)].some(focusInto);
}

/** The element for a field's dotted name, in the form around `near` or else its document. */
export function findField(near: Element, name: string): HTMLElement | undefined {
  // The root of a connected element is a document or a shadow root.
  const scope = near.closest('form') ?? (near.getRootNode() as ParentNode);
  const candidates = [...scope.querySelectorAll<HTMLElement>('[data-field], [name]')];
  const found = candidates.find(
    (element) => (element.getAttribute('data-field') ?? element.getAttribute('name')) === name,
  );
  // Some controls submit through a hidden input that stands beside the part that takes focus.
  return found?.matches('[type=hidden]') ? (found.parentElement ?? undefined) : found;
}
