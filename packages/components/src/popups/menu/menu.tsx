'use client';

import { type MenuEntry, type MenuOptions, useMenu } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactElement } from 'react';
import { Trigger } from '../popup/trigger.js';
import { MenuList } from './menu-list.js';
import { useMenuParts } from './read-parts.js';

export interface MenuProps extends Omit<MenuOptions, 'items'>, HTMLAttributes<HTMLDivElement> {
  /** The button that opens the menu. */
  trigger: ReactElement;
  /** The entries as plain data. @defaultValue those that the children describe */
  items?: readonly MenuEntry[];
}

/** A button that opens a menu. */
export const Menu = /* @__PURE__ */ forwardRef<HTMLDivElement, MenuProps>(function Menu(props, ref) {
  const { trigger, children, items, open, defaultOpen, onOpenChange, placement, ...rest } = props;
  const { entries, wrappers } = useMenuParts(items, children);
  const { triggerProps, menu } = useMenu({ ...props, items: entries });
  return (
    <>
      <Trigger control={trigger} {...triggerProps} />
      {menu && <MenuList ref={ref} menu={menu} {...rest} />}
      {wrappers}
    </>
  );
});
