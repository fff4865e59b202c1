'use client';

import { type HTMLAttributes, useId, useState } from 'react';
import { moveFocus } from '../../base/focus/move-focus.js';
import { useRovingFocus } from '../../base/focus/use-roving-focus.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useMergedRef } from '../../base/props/use-merged-ref.js';
import { useIsApple } from '../../base/shortcuts/platform.js';
import type { MenuActionEntry, SubmenuEntry } from './entries.js';
import { itemAria, menuItemsIn } from './item-elements.js';
import { linkProps, runItem } from './links.js';
import { type MenuItemNode, toNodes } from './nodes.js';
import { focusForClick, focusForKey, type MenuFocus, type OpenMenu } from './open-menu.js';
import { useItemSearch } from './use-item-search.js';
import { useMenuShortcuts } from './use-menu-shortcuts.js';

export interface MenuBarOptions {
  /** The menus, and any actions that sit in the bar itself, as plain data. */
  items: readonly (SubmenuEntry | MenuActionEntry)[];
}

export interface MenuBarResult {
  /** What to draw in the bar, in order. */
  nodes: readonly MenuItemNode[];
  menuBarProps: ElementProps;
  /** For an item's `<button>`, or its `<a>` if it has an `href`. */
  getItemProps: (node: MenuItemNode) => HTMLAttributes<HTMLElement> & { type: 'button' };
  /** The item's menu, if it is open. Render it right after the item, with `useMenuList`. */
  getMenu: (node: MenuItemNode) => OpenMenu | undefined;
}

/** A row of menus with one tab stop. While a menu is open, hovering and the side arrows switch to the other menus. */
export function useMenuBar(options: MenuBarOptions): MenuBarResult {
  const nodes = toNodes(options.items, undefined).filter((node) => node.type === 'item');
  const [bar, setBar] = useState<HTMLElement | null>(null);
  const [opened, setOpened] = useState<{ key: string; anchor: HTMLElement; focus: MenuFocus }>();
  const { ref: rovingRef, onKeyDown: onRovingKeyDown } = useRovingFocus({ axis: 'horizontal' });
  const search = useItemSearch();
  const apple = useIsApple();
  const id = useId();

  function openMenuAt(index: number, focus: MenuFocus): void {
    const node = nodes.at(index % nodes.length);
    const anchor = bar && menuItemsIn(bar).at(index % nodes.length);
    if (!node || !anchor) return;
    moveFocus(anchor);
    setOpened({ key: node.key, anchor, focus });
  }

  const openIndex = nodes.findIndex((node) => node.key === opened?.key && !node.disabled);
  const submenu = nodes[openIndex]?.submenu;
  const menu: OpenMenu | undefined = opened &&
    submenu && {
      ...opened,
      nodes: submenu,
      gap: 2,
      onDismiss: () => setOpened(undefined),
      onBack: () => openMenuAt(openIndex - 1, 'first'),
      onForward: () => openMenuAt(openIndex + 1, 'first'),
      closeAll() {
        moveFocus(opened.anchor, { preventScroll: true });
        setOpened(undefined);
      },
    };
  useMenuShortcuts(bar, nodes, menu);
  const getMenu = (node: MenuItemNode): OpenMenu | undefined => (menu?.key === node.key ? menu : undefined);

  return {
    nodes,
    getMenu,
    menuBarProps: { ref: useMergedRef(setBar, rovingRef), role: 'menubar', onKeyDown: onRovingKeyDown },
    getItemProps: (node) => ({
      ...itemAria(node, menu?.key === node.key, apple),
      ...linkProps(node),
      id: `${id}${encodeURIComponent(node.key)}`,
      type: 'button',
      onClick(event) {
        if (node.disabled) return;
        if (!node.submenu) runItem(node, event.detail === 0 ? 'keyboard' : 'pointer', event.currentTarget);
        else if (getMenu(node)) setOpened(undefined);
        else openMenuAt(nodes.indexOf(node), focusForClick(event));
      },
      onPointerEnter({ pointerType }) {
        const switches = menu && !getMenu(node) && node.submenu && !node.disabled;
        if (switches && pointerType !== 'touch') openMenuAt(nodes.indexOf(node), 'menu');
      },
      onKeyDown(event) {
        const focus = focusForKey(event);
        const found = bar && !event.altKey ? search(event, menuItemsIn(bar)) : undefined;
        if (focus || found) event.preventDefault();
        if (focus) openMenuAt(nodes.indexOf(node), focus);
        moveFocus(found);
        // Unlike a button, a link is not activated by Space natively.
        if (event.key !== ' ' || found || !event.currentTarget.matches('a')) return;
        event.preventDefault();
        if (!event.repeat) event.currentTarget.click();
      },
    }),
  };
}
