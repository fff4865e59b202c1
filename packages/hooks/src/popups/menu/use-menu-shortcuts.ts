'use client';

import { usePageKeys } from '../../base/shortcuts/use-page-keys.js';
import { runItem } from './links.js';
import { findByShortcut, type MenuNode } from './nodes.js';
import type { OpenMenu } from './open-menu.js';

/** Makes the shortcuts in `nodes` work across the page, for as long as a user could open the menu from `owner`. */
export function useMenuShortcuts(
  owner: HTMLElement | null,
  nodes: readonly MenuNode[],
  menu: OpenMenu | undefined,
): void {
  usePageKeys(owner, (event) => {
    const node = findByShortcut(nodes, event);
    if (!node || !owner || owner.matches(':disabled, [aria-disabled=true]')) return undefined;
    return () => {
      if (!node.keepOpen) menu?.closeAll('action');
      runItem(node, 'shortcut', owner);
    };
  });
}
