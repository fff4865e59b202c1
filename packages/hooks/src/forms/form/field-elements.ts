import { focusableIn, tabStopsIn } from '../../base/focus/focusable.js';
import { moveFocus } from '../../base/focus/move-focus.js';

/** Bubbles from a control that is about to take focus, so that the sections around it open. */
export const REVEAL_EVENT = 'rolltop-reveal';
/** Asks the element around the rows of a long list to draw the one whose index is the `detail`. */
export const DRAW_ROW_EVENT = 'rolltop-draw-row';
const NAMED = '[data-field], [name]';
const LONG_LIST = '[data-long-list]';
export const IN_ERROR = '[aria-invalid="true"], [data-field][data-severity="error"]';

/** Focuses `element` if it is a control, and otherwise the control in it. A button beside a label is passed over. */
function focusInto(element: HTMLElement): boolean {
  element.dispatchEvent(new Event(REVEAL_EVENT, { bubbles: true }));
  const inside = [...tabStopsIn(element), ...focusableIn(element)].find(
    (control) => !control.hasAttribute('data-aside'),
  );
  const control = element.tabIndex >= 0 ? element : inside;
  moveFocus(control, { preventScroll: true });
  // The whole field, so that its label and its message show too.
  (element.closest('[data-field]') ?? element).scrollIntoView?.({ block: 'nearest' });
  return control?.matches(':not(:disabled)') ?? false;
}

export function focusFirstError(form: Element): boolean {
  return [...form.querySelectorAll<HTMLElement>(IN_ERROR)].some(focusInto);
}

/** Where the fields that belong with `near` are: the form around it, or else its document or shadow root. */
export function scopeOf(near: Element): ParentNode {
  // The root of a connected element is a document or a shadow root.
  return near.closest('form') ?? (near.getRootNode() as ParentNode);
}

const nameOf = (element: Element): string | null => element.getAttribute('data-field') ?? element.getAttribute('name');

function findField(scope: ParentNode, name: string): HTMLElement | undefined {
  const found = [...scope.querySelectorAll<HTMLElement>(NAMED)].find((element) => nameOf(element) === name);
  // Some controls submit through a hidden input that stands beside the part that takes focus.
  return found?.matches('[type=hidden]') ? (found.parentElement ?? undefined) : found;
}

/** The row that `name` lies in, of the long list whose first row is `marker`. */
function rowIn(marker: Element, name: string): { name: string; index: number } | undefined {
  const prefix = `${marker.getAttribute('data-long-list')}.`;
  const index = name.startsWith(prefix) ? Number(name.slice(prefix.length).split('.')[0]) : NaN;
  return Number.isInteger(index) ? { name: `${prefix}${index}`, index } : undefined;
}

/** Those of the dotted `names` that `focusField` has somewhere to go for. */
export function reachableFields(scope: ParentNode, names: readonly string[]): string[] {
  const drawn = new Set(Array.from(scope.querySelectorAll(NAMED), nameOf));
  const markers = [...scope.querySelectorAll(LONG_LIST)];
  return names.filter((name) => drawn.has(name) || markers.some((marker) => rowIn(marker, name)));
}

/** Has each long list on the way to `name` draw its row, and returns the name of the innermost of those rows. */
function drawRowsTo(scope: ParentNode, name: string, drawn = ''): string {
  for (const marker of scope.querySelectorAll(LONG_LIST)) {
    const row = rowIn(marker, name);
    if (!row || row.name.length <= drawn.length) continue;
    marker.parentElement?.dispatchEvent(new CustomEvent(DRAW_ROW_EVENT, { detail: row.index }));
    return drawRowsTo(scope, name, row.name);
  }
  return drawn;
}

/** Focuses the field with a dotted name, even in a row that is out of view. A row stands in for a field that it lacks. */
export function focusField(scope: ParentNode, name: string): void {
  const row = drawRowsTo(scope, name);
  const element = findField(scope, name) ?? (row ? findField(scope, row) : undefined);
  if (element) focusInto(element);
}
