export interface Shortcut {
  /** A lower-case character, or a key's name such as `Delete`. */
  readonly key: string;
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
  readonly meta: boolean;
}

export interface KeyPress {
  readonly key: string;
  readonly code: string;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly shiftKey: boolean;
  readonly metaKey: boolean;
}

const MODIFIERS = ['mod', 'ctrl', 'alt', 'shift', 'meta'];
const NAMED_KEY =
  /^(F\d\d?|Arrow(Up|Down|Left|Right)|Page(Up|Down)|Home|End|Enter|Escape|Space|Tab|Insert|Delete|Backspace)$/;

/** Reads a text such as `Mod+Shift+S`, where `Mod` is Command on Apple's systems and Ctrl elsewhere. */
export function parseShortcut(text: string, apple: boolean): Shortcut {
  const parts = text.split(/\+(?!$)/);
  const key = parts.pop()!;
  const modifiers = parts.map((part) => part.toLowerCase());
  const isCharacter = [...key].length === 1;
  if (!(isCharacter || NAMED_KEY.test(key)) || modifiers.some((name) => !MODIFIERS.includes(name))) {
    throw new RangeError(
      `Rolltop: shortcut "${text}" cannot be read. Write it like "Mod+Shift+S" or "Delete", with Mod, Ctrl, Alt, Shift or Meta.`,
    );
  }
  return {
    key: isCharacter ? key.toLowerCase() : key,
    ctrl: modifiers.includes('ctrl') || (!apple && modifiers.includes('mod')),
    alt: modifiers.includes('alt'),
    shift: modifiers.includes('shift'),
    meta: modifiers.includes('meta') || (apple && modifiers.includes('mod')),
  };
}

/** Whether a text field has its own use for the shortcut: typing, moving the caret, the clipboard or undo. */
function editsText({ key, ctrl, alt, meta }: Shortcut): boolean {
  if (/^F\d/.test(key)) return false;
  if (!ctrl && !alt && !meta) return true;
  return /^(Arrow|Home|End|Delete|Backspace)/.test(key) || (!alt && /^[acvxyz]$/.test(key));
}

/** Whether `press` matches the shortcut. Set `typing` when focus is in a text field, which keeps its editing keys. */
export function matchesShortcut(shortcut: Shortcut, press: KeyPress, typing: boolean): boolean {
  const { key, ctrl, alt, shift, meta } = shortcut;
  if (press.ctrlKey !== ctrl || press.altKey !== alt || press.metaKey !== meta) return false;
  if (typing && editsText(shortcut)) return false;
  // Whether a sign such as ? or + takes Shift depends on the layout.
  const isSign = /^[^\p{L}\d]$/u.test(key);
  if (press.shiftKey !== shift && (shift || !isSign)) return false;
  if ((press.key === ' ' ? 'space' : press.key.toLowerCase()) === key.toLowerCase()) return true;
  // Option and non-Latin layouts change the character, so the physical key decides, unless the user is typing text.
  if (/^[a-z]$/i.test(press.key) || (typing && alt && !meta)) return false;
  // Dvorak has signs where other layouts have letters.
  const usesPhysicalKey = alt || !/^[ -~]$/.test(press.key);
  return (usesPhysicalKey && press.code === `Key${key.toUpperCase()}`) || press.code === `Digit${key}`;
}

/** The shortcut's keys in the order that they are written, named as `aria-keyshortcuts` names them. */
export function shortcutKeys({ key, ctrl, alt, shift, meta }: Shortcut): string[] {
  const name = key.length === 1 ? key.toUpperCase() : key;
  return [ctrl && 'Control', alt && 'Alt', shift && 'Shift', meta && 'Meta', name].filter((part) => part !== false);
}
