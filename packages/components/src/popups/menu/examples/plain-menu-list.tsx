import { Fragment } from 'react';
import { type MenuNode, type OpenMenu, useMenuList } from 'rolltop/hooks';

export function PlainMenuList({ menu }: { menu: OpenMenu }) {
  const { nodes, menuProps, getItemProps, getGroupProps, getGroupLabelProps, getSubmenu } = useMenuList(menu);

  function draw(node: MenuNode) {
    if (node.type === 'separator') return <hr key={node.key} />;
    if (node.type === 'group') {
      return (
        <div key={node.key} {...getGroupProps(node)}>
          <b {...getGroupLabelProps(node)}>{node.label}</b>
          {node.nodes.map(draw)}
        </div>
      );
    }
    const submenu = getSubmenu(node);
    const Item = node.href === undefined ? 'div' : 'a';
    return (
      <Fragment key={node.key}>
        <Item {...getItemProps(node)} style={{ display: 'block' }}>
          {node.label} {node.checked && '✓'}
          {node.submenu && '›'}
        </Item>
        {submenu && <PlainMenuList menu={submenu} />}
      </Fragment>
    );
  }

  return <div {...menuProps}>{nodes.map(draw)}</div>;
}
