'use client';

import { type HTMLAttributes, type KeyboardEvent, type SyntheticEvent, useId } from 'react';
import { moveFocus } from '../../base/focus/move-focus.js';
import { nextByKey } from '../../base/focus/next-by-key.js';
import { logicalKey } from '../../base/keyboard/keys.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useIsApple } from '../../base/shortcuts/platform.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { popupLabelProps } from '../popup/label-props.js';
import { usePopup } from '../popup/use-popup.js';
import { itemAria, menuItemsIn } from './item-elements.js';
import { linkProps, runItem } from './links.js';
import type { MenuGroupNode, MenuItemNode, MenuNode } from './nodes.js';
import type { MenuFocus, OpenMenu } from './open-menu.js';
import { useItemSearch } from './use-item-search.js';
import { useSubmenu } from './use-submenu.js';

export interface MenuListResult {
  /** What to draw, in order. */
  nodes: readonly MenuNode[];
  menuProps: ElementProps;
  /** For an `<a>` if the node has an `href`, and otherwise for any element. */
  getItemProps: (node: MenuItemNode) => HTMLAttributes<HTMLElement>;
  getGroupProps: (node: MenuGroupNode) => HTMLAttributes<HTMLElement>;
  getGroupLabelProps: (node: MenuGroupNode) => HTMLAttributes<HTMLElement>;
  /** The item's submenu, if it is open. Render it right after the item. */
  getSubmenu: (node: MenuItemNode) => OpenMenu | undefined;
}

/** Marks a key as handled, so that a table or toolbar around the menu does not act on it too. */
function markHandled(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

const isLink = ({ currentTarget }: SyntheticEvent): boolean => currentTarget.matches('a[href]');

function focusOnOpen(menu: HTMLElement, focus: MenuFocus): void {
  const item = focus === 'menu' ? undefined : menuItemsIn(menu).at(focus === 'last' ? -1 : 0);
  if (focus !== 'none') moveFocus(item ?? menu, { preventScroll: true });
}

/** One open menu or submenu, as given by `useMenu`, `useMenuBar`, `useContextMenu` or `getSubmenu`. */
export function useMenuList(menu: OpenMenu): MenuListResult {
  const { element, popupProps } = usePopup(menu);
  const { opened, setOpened, onItemPointerMove, cancelHover } = useSubmenu(element);
  const search = useItemSearch();
  const apple = useIsApple();
  const id = useId();
  const idOf = (node: MenuNode): string => `${id}${encodeURIComponent(node.key)}`;

  useLayoutEffect(() => {
    if (element) focusOnOpen(element, menu.focus);
  }, [element, menu.focus]);

  function choose(
    node: MenuItemNode,
    item: HTMLElement,
    reason: 'pointer' | 'keyboard',
    keepOpen = node.keepOpen,
  ): void {
    if (node.disabled) return;
    if (node.submenu) {
      return setOpened({ key: node.key, anchor: item, focus: reason === 'keyboard' ? 'first' : 'none' });
    }
    if (!keepOpen) menu.closeAll('action');
    runItem(node, reason, item);
  }

  function moveTo(event: KeyboardEvent, item: HTMLElement | undefined): void {
    if (!item) return;
    markHandled(event);
    setOpened(undefined);
    moveFocus(item);
  }

  const isInThisMenu = ({ target }: KeyboardEvent): boolean =>
    element !== null && (target === element || menuItemsIn(element).some((item) => item === target));

  return {
    nodes: menu.nodes,
    menuProps: {
      ...popupProps,
      ...popupLabelProps(menu.label, menu.anchor),
      role: 'menu',
      tabIndex: -1,
      // Runs before the items' handlers, since a space in the middle of type-ahead is part of the search.
      onKeyDownCapture(event) {
        if (isInThisMenu(event) && !event.altKey) moveTo(event, search(event, menuItemsIn(event.currentTarget)));
      },
      onKeyDown(event) {
        popupProps.onKeyDown?.(event);
        if (!isInThisMenu(event) || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
        const key = logicalKey(event);
        const items = menuItemsIn(event.currentTarget);
        const index = items.findIndex((item) => item === event.target);
        moveTo(event, nextByKey(items, index, key, 'vertical'));
        if (key === 'ArrowLeft') menu.onBack?.();
        if (key === 'ArrowRight') menu.onForward?.();
        if (/^(Arrow|Page|Enter$| $)/.test(key)) markHandled(event);
        // With focus back on the trigger, the browser's own Tab goes on from there.
        if (key === 'Tab') menu.closeAll('tab');
      },
      onPointerLeave({ currentTarget, pointerType }) {
        cancelHover();
        if (!opened && pointerType !== 'touch' && currentTarget.matches(':focus-within')) {
          currentTarget.focus({ preventScroll: true });
        }
      },
      // A menu is not part of the row or link that holds its button.
      onClick: (event) => event.stopPropagation(),
      onContextMenu(event) {
        event.preventDefault();
        event.stopPropagation();
      },
    },
    getItemProps: (node) => ({
      ...itemAria(node, opened?.key === node.key, apple),
      ...linkProps(node),
      id: idOf(node),
      tabIndex: -1,
      onPointerMove: (event) => onItemPointerMove(event, node),
      onPointerLeave: cancelHover,
      onClick: (event) => choose(node, event.currentTarget, event.detail === 0 ? 'keyboard' : 'pointer'),
      onAuxClick(event) {
        if (event.button === 1 && isLink(event)) choose(node, event.currentTarget, 'pointer');
      },
      // A link keeps the browser's own menu, for copying its address.
      onContextMenu(event) {
        if (isLink(event)) event.stopPropagation();
      },
      onKeyDown(event) {
        const key = logicalKey(event);
        // The browser clicks a link on Enter, and respects modifier keys.
        if (key === 'Enter' && isLink(event) && !event.repeat) return event.stopPropagation();
        const opens = key === 'ArrowRight' && node.submenu && !node.disabled;
        if (!(opens || key === 'Enter' || key === ' ') || event.ctrlKey || event.metaKey || event.altKey) return;
        markHandled(event);
        if (event.repeat && !opens) return;
        if (isLink(event)) return event.currentTarget.click();
        choose(node, event.currentTarget, 'keyboard', node.keepOpen || (key === ' ' && node.checked !== undefined));
      },
    }),
    getGroupProps: (node) => ({ role: 'group', 'aria-labelledby': node.label ? idOf(node) : undefined }),
    getGroupLabelProps: (node) => ({ id: idOf(node), role: 'presentation' }),
    getSubmenu(node) {
      if (opened?.key !== node.key || !node.submenu) return undefined;
      const close = (): void => setOpened(undefined);
      return {
        ...opened,
        nodes: node.submenu,
        placement: 'end-start',
        gap: 2,
        slide: -5,
        onDismiss: close,
        closeAll: menu.closeAll,
        onForward: menu.onForward,
        onBack() {
          moveFocus(opened.anchor);
          close();
        },
      };
    },
  };
}
