import type { KeyboardEvent } from 'react';

export function isRightToLeft(element: Element): boolean {
  return element.ownerDocument.defaultView?.getComputedStyle(element).direction === 'rtl';
}

/** The event's key with the side arrows swapped in right-to-left, so that `ArrowRight` always means "toward the end". */
export function logicalKey({ key, currentTarget }: KeyboardEvent): string {
  if ((key !== 'ArrowLeft' && key !== 'ArrowRight') || !isRightToLeft(currentTarget)) return key;
  return key === 'ArrowLeft' ? 'ArrowRight' : 'ArrowLeft';
}

/** Whether Ctrl or Command is held as a modifier. Windows reports AltGr as Ctrl with Alt, and that is typing. */
export function isCommand(event: Pick<KeyboardEvent, 'ctrlKey' | 'metaKey' | 'altKey'>): boolean {
  return event.metaKey || (event.ctrlKey && !event.altKey);
}

/** Whether the key is itself a modifier, pressed on the way to a shortcut. */
export function isModifierKey({ key }: Pick<KeyboardEvent, 'key'>): boolean {
  return ['Shift', 'Control', 'Meta', 'Alt'].includes(key);
}

/**
 * The lower-case character of a shortcut's key. On a non-Latin layout, it is the character that a US layout has there.
 */
export const letterOf = ({ key, code }: KeyboardEvent): string =>
  (/^[ -~]$/.test(key) ? key : code.replace(/^Key|^Digit/, '')).toLowerCase();

/** Whether the key is Ctrl or Command with `letter`. */
export function isCommandKey(event: KeyboardEvent, letter: string): boolean {
  return isCommand(event) && letterOf(event) === letter;
}

/** Whether the key belongs to an input method. Safari marks the last one of a composition by its key code alone. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.nativeEvent.isComposing || event.keyCode === 229;
}

/** The character that the key types, if it types one. */
export function typedCharacter(event: KeyboardEvent): string | undefined {
  return [...event.key].length === 1 && !isCommand(event) ? event.key : undefined;
}
