import { useMenu } from 'rolltop/hooks';
import { PlainMenuList } from './plain-menu-list.js';

export function UnstyledMenu() {
  const { triggerProps, menu } = useMenu({
    items: [{ label: 'Rename' }, { label: 'Move to', items: [{ label: 'Backlog' }, { label: 'Review' }] }],
  });
  return (
    <>
      <button type="button" {...triggerProps}>
        Task
      </button>
      {menu && <PlainMenuList menu={menu} />}
    </>
  );
}
