import { Fragment } from 'react';
import { useMenuBar } from 'rolltop/hooks';
import { PlainMenuList } from './plain-menu-list.js';

const items = [
  { label: 'File', items: [{ label: 'Open' }, { label: 'Save' }] },
  { label: 'Edit', items: [{ label: 'Undo' }, { label: 'Redo' }] },
];

export function UnstyledMenuBar() {
  const { nodes, menuBarProps, getItemProps, getMenu } = useMenuBar({ items });
  return (
    <div aria-label="Editor" {...menuBarProps}>
      {nodes.map((node) => {
        const menu = getMenu(node);
        return (
          <Fragment key={node.key}>
            <button {...getItemProps(node)}>{node.label}</button>
            {menu && <PlainMenuList menu={menu} />}
          </Fragment>
        );
      })}
    </div>
  );
}
