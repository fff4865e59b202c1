import { Check, ChevronDown } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { type MenuNode, type MenuOptions, type OpenMenu, useMenu, useMenuList } from 'rolltop/hooks';
import './menu.css';

function MenuList({ menu }: { menu: OpenMenu }) {
  const list = useMenuList(menu);

  function draw(node: MenuNode): ReactNode {
    if (node.type === 'separator') return <hr key={node.key} />;
    if (node.type === 'group') {
      return (
        <div key={node.key} {...list.getGroupProps(node)}>
          <div className="almanac-caption" {...list.getGroupLabelProps(node)}>
            {node.label}
          </div>
          {node.nodes.map(draw)}
        </div>
      );
    }
    const submenu = list.getSubmenu(node);
    return (
      <Fragment key={node.key}>
        <div className="almanac-choice" {...list.getItemProps(node)}>
          {node.label}
          {node.checked && <Check size={16} />}
          {node.submenu && <span aria-hidden>»</span>}
        </div>
        {submenu && <MenuList menu={submenu} />}
      </Fragment>
    );
  }

  return (
    <div className="almanac-card almanac-menu" {...list.menuProps}>
      {list.nodes.map(draw)}
    </div>
  );
}

export function Menu({ label, ...options }: MenuOptions & { label: string }) {
  const { triggerProps, menu } = useMenu(options);
  return (
    <>
      <button type="button" className="almanac-button" {...triggerProps}>
        {label}
        <ChevronDown size={16} />
      </button>
      {menu && <MenuList menu={menu} />}
    </>
  );
}
