import { clamp } from '@rolltop/core/internal/base';
import { assignKeyTips } from '@rolltop/core/internal/desktop';
import { FOCUSABLE, focusableIn, LAYER, isTextInput } from '../../base/focus/focusable.js';
import { moveFocus } from '../../base/focus/move-focus.js';
import { isKeyboardStop } from '../../base/focus/use-roving-focus.js';

export interface KeyTipTarget {
  readonly element: HTMLElement;
  readonly label: string;
  readonly keys: string;
  /** Whether the control is visible, so that its tip is drawn. */
  readonly drawn: boolean;
  /** The position of the tip's centre in the viewport. */
  readonly left: number;
  readonly top: number;
}

/** How far a tip's middle stays from the edge of the screen, in pixels. */
const MARGIN = 12;

function nameOf(control: HTMLElement): string {
  // Controls that cannot be labelled have no `labels`.
  const label = (control as HTMLInputElement).labels?.[0];
  return control.ariaLabel ?? label?.textContent ?? /.*[\p{L}\d].*/u.exec(control.innerText)?.[0] ?? '';
}

function pointOn(control: HTMLElement): Pick<KeyTipTarget, 'left' | 'top'> {
  const { left, right, top, width, height } = control.getBoundingClientRect();
  const start = getComputedStyle(control).direction === 'rtl' ? right - MARGIN : left + MARGIN;
  const inMenu = control.role?.startsWith('menuitem');
  // On a one-line control the tip covers the icon, which keeps the lines above and below readable.
  const isLine = inMenu || (width > height * 2 && control.matches('button:not([role])'));
  return {
    left: clamp(isLine ? start : left + width / 2, MARGIN, control.ownerDocument.documentElement.clientWidth - MARGIN),
    top: top + (isLine ? height / 2 : height),
  };
}

function fixedKeysOf(control: HTMLElement): string | undefined {
  return control.closest<HTMLElement>('[data-key-tip], [data-ribbon-content], [role=menu]')?.dataset.keyTip;
}

/** Returns the button of the collapsed group that hides `control`, if there is one. */
export function collapsedGroupOf(control: HTMLElement): HTMLElement | undefined {
  if (!control.closest('[data-ribbon-content][popover]:not(:popover-open)')) return undefined;
  return control.closest('[data-ribbon-group]')?.querySelector<HTMLElement>('[data-ribbon-trigger]') ?? undefined;
}

/** Whether the app has hidden or disabled the control. A group's button never counts, as only the layout hides it. */
export function isHiddenOrDisabled(control: HTMLElement): boolean {
  return !control.matches('[data-ribbon-trigger]') && control.matches(':disabled, [hidden], [hidden] *, [inert] *');
}

/** If two controls have the same fixed keys, the lower rank gets them. Ranks do not depend on the ribbon's width. */
function rankOf(control: HTMLElement): number {
  if (isHiddenOrDisabled(control)) return 2;
  return control.matches('[data-ribbon-trigger]') ? 1 : 0;
}

/**
 * The controls of one level with their keys: the ribbon's top row, a tab's panel, a group or a menu. A control with
 * fixed keys is among them even while it does not show, so that those keys mean the same at every width.
 */
export function keyTipTargets(scope: HTMLElement): KeyTipTarget[] {
  const level = `:is(${LAYER}, [role=tabpanel]):not([data-ribbon-content])`;
  const shown = new Set(focusableIn(scope));
  const isQuick = (control: HTMLElement): boolean =>
    control.closest('[data-ribbon-quick-access]') !== null && !control.closest('[role=menu]');
  const controls = [...scope.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (control) =>
      control.closest(level) === scope.closest(level) &&
      control.dataset.keyTip !== '' &&
      (shown.has(control) || (fixedKeysOf(control) && !isQuick(control) && !control.matches('[type=hidden]'))) &&
      (isKeyboardStop(control) || control.matches('[role^=menuitem], [data-ribbon-collapse]')),
  );
  const quick = controls.filter(isQuick);
  const requests = controls.map((element) => ({
    element,
    label: nameOf(element),
    wanted: quick.includes(element) ? String(quick.indexOf(element) + 1) : fixedKeysOf(element),
    wantedOnly: !shown.has(element),
  }));
  const ranked = [...requests].sort((a, b) => (a.wanted ? rankOf(a.element) : 3) - (b.wanted ? rankOf(b.element) : 3));
  const assigned = assignKeyTips(ranked);
  return requests.flatMap((request) => {
    const { element, label } = request;
    const keys = assigned[ranked.indexOf(request)];
    return keys ? { element, keys, label, drawn: shown.has(element), ...pointOn(element) } : [];
  });
}

/** Activates a control as a user would: it clicks a button, or focuses a text field and selects its text. */
export function activate(control: HTMLElement): void {
  moveFocus(control);
  // The call is optional, because a rich text editor has no `select` method.
  if (isTextInput(control)) (control as HTMLInputElement).select?.();
  else control.click();
}

/** Returns the menu, tab panel or group that `opener` has opened, which is the next level of key tips. */
export function levelOpenedBy(opener: HTMLElement): HTMLElement | null {
  // A mounted element's root is a document or a shadow root.
  const tree = opener.getRootNode() as Document;
  if (opener.ariaHasPopup === 'menu') {
    return tree.querySelector(`[role=menu][aria-labelledby="${CSS.escape(opener.id)}"]`);
  }
  return tree.getElementById(opener.getAttribute('aria-controls') ?? '');
}

export function opensLevel(control: HTMLElement): boolean {
  return control.matches('[role=tab], [data-ribbon-trigger], [aria-haspopup=menu]');
}
