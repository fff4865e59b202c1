import { assignKeyTips, clamp } from '@rolltop/core/internal';
import { focusableIn, LAYER, takesText } from '../focus/focusable.js';
import { isKeyboardStop } from '../focus/use-roving-focus.js';

export interface KeyTipTarget {
  readonly element: HTMLElement;
  readonly label: string;
  readonly keys: string;
  /** Where in the viewport the middle of its tip goes. */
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
  // On a line of text it covers the icon, which leaves the lines above and below readable.
  const isLine = inMenu || (width > height * 2 && control.matches('button:not([role])'));
  return {
    left: clamp(isLine ? start : left + width / 2, MARGIN, control.ownerDocument.documentElement.clientWidth - MARGIN),
    top: top + (isLine ? height / 2 : height),
  };
}

/** The controls of one level with their keys: the ribbon's top row, a tab's panel, a collapsed group or a menu. */
export function keyTipTargets(scope: HTMLElement): KeyTipTarget[] {
  const wantedBy = (control: HTMLElement): string | undefined =>
    control.closest<HTMLElement>('[data-key-tip], [data-ribbon-content], [role=menu]')?.dataset.keyTip;
  const level = `${LAYER}, [role=tabpanel]`;
  const controls = focusableIn(scope).filter(
    (control) =>
      control.closest(level) === scope.closest(level) &&
      control.dataset.keyTip !== '' &&
      (isKeyboardStop(control) || control.matches('[role^=menuitem], [data-ribbon-collapse]')),
  );
  const quick = controls.filter(
    (control) => control.closest('[data-ribbon-quick-access]') && !control.closest('[role=menu]'),
  );
  const wishes = controls.map((control) => ({
    label: nameOf(control),
    wanted: quick.includes(control) ? String(quick.indexOf(control) + 1) : wantedBy(control),
  }));
  return assignKeyTips(wishes).flatMap((keys, index) => {
    const element = controls[index]!;
    return keys ? { element, keys, label: wishes[index]!.label, ...pointOn(element) } : [];
  });
}

/** Does what a user would with the control: presses a button, and goes to a field. */
export function activate(control: HTMLElement): void {
  control.focus();
  // What takes text and is not rich text is an input or a text area.
  if (takesText(control)) (control as HTMLInputElement).select?.();
  else control.click();
}

/** The level that `opener` has opened, if it is one that has key tips. */
export function levelOpenedBy(opener: HTMLElement): HTMLElement | null {
  // A mounted element's root is a document or a shadow root.
  const tree = opener.getRootNode() as Document;
  if (opener.ariaHasPopup === 'menu')
    return tree.querySelector(`[role=menu][aria-labelledby="${CSS.escape(opener.id)}"]`);
  return tree.getElementById(opener.getAttribute('aria-controls') ?? '');
}

export function opensLevel(control: HTMLElement): boolean {
  return control.matches('[role=tab], [data-ribbon-trigger], [aria-haspopup=menu]');
}
