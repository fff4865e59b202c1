'use client';

import {
  type MenuItemNode,
  type MenuListResult,
  type MenuNode,
  mergeProps,
  type OpenMenu,
  useMenuList,
  useMergedRef,
  useShortcutText,
} from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';

interface MenuListProps extends HTMLAttributes<HTMLDivElement> {
  menu: OpenMenu;
}

/** An open menu or submenu. */
export const MenuList = /* @__PURE__ */ forwardRef<HTMLDivElement, MenuListProps>(function MenuList(
  { menu, ...rest },
  ref,
) {
  const list = useMenuList(menu);
  const { menuProps, nodes } = list;
  return (
    <div
      {...mergeProps({ ...menuProps, className: 'rolltop-popup-surface rolltop-menu-root' }, rest)}
      ref={useMergedRef<HTMLDivElement>(menuProps.ref, ref)}
    >
      {nodes.map((node) => (
        <MenuNodeView key={node.key} node={node} list={list} />
      ))}
    </div>
  );
});

function MenuNodeView({ node, list }: { node: MenuNode; list: MenuListResult }): ReactNode {
  if (node.type === 'separator') return <div role="separator" className="rolltop-menu-separator" />;
  if (node.type === 'item') return <MenuItemView node={node} list={list} />;
  return (
    <div className="rolltop-menu-group" {...list.getGroupProps(node)}>
      {node.label && (
        <div className="rolltop-menu-heading" {...list.getGroupLabelProps(node)}>
          {node.label}
        </div>
      )}
      {node.nodes.map((inner) => (
        <MenuNodeView key={inner.key} node={inner} list={list} />
      ))}
    </div>
  );
}

function MenuItemView({ node, list }: { node: MenuItemNode; list: MenuListResult }): ReactNode {
  const shortcutText = useShortcutText();
  const submenu = list.getSubmenu(node);
  const Tag = node.href === undefined ? 'div' : 'a';
  return (
    <>
      <Tag className="rolltop-menu-item" data-danger={node.danger ? '' : undefined} {...list.getItemProps(node)}>
        {node.checked !== undefined && (
          <span className="rolltop-menu-mark">
            {node.checked && <Glyph name={node.role === 'menuitemradio' ? 'dot' : 'check'} />}
          </span>
        )}
        {node.icon && (
          <span className="rolltop-menu-icon" aria-hidden>
            {node.icon}
          </span>
        )}
        <span className="rolltop-menu-label">{node.label}</span>
        <span className="rolltop-menu-hint" aria-hidden>
          {node.shortcut && <bdi dir="ltr">{shortcutText(node.shortcut)}</bdi>}
          {node.submenu && <Glyph name="next" />}
        </span>
      </Tag>
      {submenu && <MenuList menu={submenu} />}
    </>
  );
}
