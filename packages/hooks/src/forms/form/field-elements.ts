import { focusableIn, tabStopsIn } from '../../base/focus/focusable.js';
import { moveFocus } from '../../base/focus/move-focus.js';

/** Bubbles from a control that is about to take focus, so that the sections around it open. */
export const REVEAL_EVENT = 'rolltop-reveal';
/** Asks the element around a long list's rows to draw one row. The event's `detail` is the row's index. */
export const DRAW_ROW_EVENT = 'rolltop-draw-row';
const FIELD_SELECTOR = '[data-field], [name]';
const LONG_LIST_SELECTOR = '[data-long-list]';
export const ERROR_SELECTOR = '[aria-invalid="true"], [data-field][data-severity="error"]';

/**
 * Focuses `element`, or the first control inside it that is not a help button. Returns whether an enabled control was
 * found.
 */
function focusInto(element: HTMLElement): boolean {
  element.dispatchEvent(new Event(REVEAL_EVENT, { bubbles: true }));
  const inside = [...tabStopsIn(element), ...focusableIn(element)].find(
    (control) => !control.hasAttribute('data-aside'),
  );
  const control = element.tabIndex >= 0 ? element : inside;
  moveFocus(control, { preventScroll: true });
  // Scrolls to the whole field, so that its label and its message are in view too.
  (element.closest('[data-field]') ?? element).scrollIntoView?.({ block: 'nearest' });
  return control?.matches(':not(:disabled)') ?? false;
}

export function focusFirstError(form: Element): boolean {
  return [...form.querySelectorAll<HTMLElement>(ERROR_SELECTOR)].some(focusInto);
}

/** Where to search for fields related to `near`: the form around it, or else its document or shadow root. */
export function searchRootOf(near: Element): ParentNode {
  // The root of a connected element is a document or a shadow root.
  return near.closest('form') ?? (near.getRootNode() as ParentNode);
}

const nameOf = (element: Element): string | null => element.getAttribute('data-field') ?? element.getAttribute('name');

function findField(root: ParentNode, name: string): HTMLElement | undefined {
  const found = [...root.querySelectorAll<HTMLElement>(FIELD_SELECTOR)].find((element) => nameOf(element) === name);
  // Some controls submit through a hidden input that is a sibling of the focusable part.
  return found?.matches('[type=hidden]') ? (found.parentElement ?? undefined) : found;
}

/** The row that contains the field `name`, if it is in the long list whose first row is `marker`. */
function rowContaining(marker: Element, name: string): { name: string; index: number } | undefined {
  const prefix = `${marker.getAttribute('data-long-list')}.`;
  const index = name.startsWith(prefix) ? Number(name.slice(prefix.length).split('.')[0]) : NaN;
  return Number.isInteger(index) ? { name: `${prefix}${index}`, index } : undefined;
}

/** Filters dotted `names` to the fields that `focusField` can reach: drawn, or inside a long list. */
export function reachableFields(root: ParentNode, names: readonly string[]): string[] {
  const drawn = new Set(Array.from(root.querySelectorAll(FIELD_SELECTOR), nameOf));
  const markers = [...root.querySelectorAll(LONG_LIST_SELECTOR)];
  return names.filter((name) => drawn.has(name) || markers.some((marker) => rowContaining(marker, name)));
}

/** Makes each long list that contains the field `name` draw its row. Returns the name of the innermost such row. */
function drawRowsTo(root: ParentNode, name: string, drawn = ''): string {
  for (const marker of root.querySelectorAll(LONG_LIST_SELECTOR)) {
    const row = rowContaining(marker, name);
    if (!row || row.name.length <= drawn.length) continue;
    marker.parentElement?.dispatchEvent(new CustomEvent(DRAW_ROW_EVENT, { detail: row.index }));
    return drawRowsTo(root, name, row.name);
  }
  return drawn;
}

/** Focuses a field by dotted name, even in a row that is out of view. If the row lacks the field, focuses the row. */
export function focusField(root: ParentNode, name: string): void {
  const row = drawRowsTo(root, name);
  const element = findField(root, name) ?? (row ? findField(root, row) : undefined);
  if (element) focusInto(element);
}
