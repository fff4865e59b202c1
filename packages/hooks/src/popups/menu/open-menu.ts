import type { DismissReason } from '../popup/dismissal.js';
import type { PopupOptions } from '../popup/use-popup.js';
import type { MenuNode } from './nodes.js';

/** Why a menu closed. */
export type MenuCloseReason = 'action' | 'tab' | DismissReason;

/** What takes focus when a menu opens. With `'none'`, focus stays on the item that opened the menu. */
export type MenuFocus = 'first' | 'last' | 'menu' | 'none';

/** An open menu or submenu. Pass it to `useMenuList`, in a component whose React key is this `key`. */
export interface OpenMenu extends Pick<PopupOptions, 'anchor' | 'trigger' | 'point' | 'placement' | 'gap' | 'slide'> {
  readonly key: string;
  readonly nodes: readonly MenuNode[];
  readonly focus: MenuFocus;
  readonly label?: string;
  /** Closes this menu alone. */
  readonly onDismiss: (reason: DismissReason) => void;
  /** Closes this menu and its parent menus, and returns focus at once. */
  readonly closeAll: (reason: MenuCloseReason) => void;
  /** Called for an arrow key toward the start (Left, in left-to-right) that the menu does not handle. */
  readonly onBack?: () => void;
  /** Called for an arrow key toward the end (Right, in left-to-right) that the menu does not handle. */
  readonly onForward?: () => void;
}

/** What to focus when a click opens a menu. A click from a key or a screen reader has a `detail` of 0. */
export function focusForClick({ detail }: { detail: number }): MenuFocus {
  return detail === 0 ? 'first' : 'menu';
}

/** What to focus when a key on the menu's button opens the menu, or `undefined` if the key does not open it. */
export function focusForKey({ key }: { key: string }): MenuFocus | undefined {
  if (key === 'ArrowDown') return 'first';
  return key === 'ArrowUp' ? 'last' : undefined;
}
