import type { DismissReason } from '../popup/dismissal.js';
import type { PopupOptions } from '../popup/use-popup.js';
import type { MenuNode } from './nodes.js';

export type MenuCloseReason = 'action' | 'tab' | DismissReason;

/** What takes focus as a menu opens. With `'none'`, focus stays on the item that opened it. */
export type MenuFocus = 'first' | 'last' | 'menu' | 'none';

/** A menu or submenu that is open. Pass it to `useMenuList`, in a component that has its `key`. */
export interface OpenMenu extends Pick<PopupOptions, 'anchor' | 'trigger' | 'point' | 'placement' | 'gap' | 'slide'> {
  readonly key: string;
  readonly nodes: readonly MenuNode[];
  readonly focus: MenuFocus;
  readonly label?: string;
  /** Closes this menu alone. */
  readonly onDismiss: (reason: DismissReason) => void;
  /** Closes it and every menu that led to it, and gives focus back at once. */
  readonly closeAll: (reason: MenuCloseReason) => void;
  /** Takes an arrow toward the start that the menu has no use for. */
  readonly onBack?: () => void;
  /** Takes an arrow toward the end that the menu has no use for. */
  readonly onForward?: () => void;
}

/** Where a click that opens a menu puts focus. A click made by a key or a screen reader has no count. */
export function focusForClick({ detail }: { detail: number }): MenuFocus {
  return detail === 0 ? 'first' : 'menu';
}

/** Where a key that opens a menu from its button puts focus, if it is such a key. */
export function focusForKey({ key }: { key: string }): MenuFocus | undefined {
  return key === 'ArrowDown' ? 'first' : key === 'ArrowUp' ? 'last' : undefined;
}
