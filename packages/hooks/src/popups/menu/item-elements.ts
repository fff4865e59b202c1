import type { AriaAttributes, HTMLAttributes } from 'react';
import { ariaShortcut } from '../../base/shortcuts/use-shortcut.js';
import type { MenuItemNode } from './nodes.js';

/** The items of a menu or menu bar, without those of the menus that they open. */
export function menuItemsIn(menu: HTMLElement): HTMLElement[] {
  return [...menu.querySelectorAll<HTMLElement>('[role^=menuitem]')].filter(
    (item) => item.closest('[role=menu], [role=menubar]') === menu,
  );
}

export function itemAria(
  node: MenuItemNode,
  expanded: boolean,
  apple: boolean,
): AriaAttributes & Pick<HTMLAttributes<HTMLElement>, 'role'> {
  return {
    role: node.role,
    'aria-checked': node.checked,
    'aria-disabled': node.disabled || undefined,
    'aria-haspopup': node.submenu && 'menu',
    'aria-expanded': node.submenu && expanded,
    'aria-keyshortcuts': node.shortcut && ariaShortcut(node.shortcut, apple),
  };
}
