import { useContextMenu } from 'rolltop/hooks';
import { PlainMenuList } from './plain-menu-list.js';

export function UnstyledContextMenu() {
  const { areaProps, menu } = useContextMenu({ items: [{ label: 'Reply' }, { label: 'Forward' }] });
  return (
    <div {...areaProps}>
      <article tabIndex={0}>The delivery has moved to Thursday.</article>
      {menu && <PlainMenuList key={menu.key} menu={menu} />}
    </div>
  );
}
