'use client';

import { type MenuBarOptions, mergeProps, useMenuBar, useMergedRef } from '@rolltop/hooks';
import { forwardRef, Fragment, type HTMLAttributes } from 'react';
import { Button, ButtonIcon } from '../../base/button/button.js';
import { MenuList } from './menu-list.js';
import { useMenuParts } from './read-parts.js';

export interface MenuBarProps extends HTMLAttributes<HTMLDivElement> {
  /** The menus as plain data. @defaultValue those that the children describe */
  items?: MenuBarOptions['items'];
}

/** A row of menus, as along the top of a desktop program. */
export const MenuBar = /* @__PURE__ */ forwardRef<HTMLDivElement, MenuBarProps>(function MenuBar(props, ref) {
  const { children, items, ...rest } = props;
  const { entries, wrappers } = useMenuParts(items, children);
  const { nodes, menuBarProps, getItemProps, getMenu } = useMenuBar({ items: entries });
  return (
    <>
      <div
        {...mergeProps({ ...menuBarProps, className: 'rolltop-menu-bar' }, rest)}
        ref={useMergedRef<HTMLDivElement>(menuBarProps.ref, ref)}
      >
        {nodes.map((node) => {
          const menu = getMenu(node);
          if (node.href !== undefined) {
            return (
              <a
                key={node.key}
                className="rolltop-button-root"
                data-variant="quiet"
                {...getItemProps(node)}
                type={undefined}
              >
                <ButtonIcon icon={node.icon} />
                <span className="rolltop-button-label">{node.label}</span>
              </a>
            );
          }
          return (
            <Fragment key={node.key}>
              <Button variant="quiet" icon={node.icon} {...getItemProps(node)}>
                {node.label}
              </Button>
              {menu && <MenuList menu={menu} />}
            </Fragment>
          );
        })}
      </div>
      {wrappers}
    </>
  );
});
