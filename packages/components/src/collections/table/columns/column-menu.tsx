'use client';

import { type ColumnControl, type MenuEntry, useColumnMenu } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { Glyph } from '../../../base/theme/glyph.js';
import { MenuList } from '../../../popups/menu/menu-list.js';

export interface ColumnMenuProps {
  /** What the table's `renderColumnMenu` is given. */
  column: ColumnControl;
  /** The app's own entries, after the others. @defaultValue none */
  items?: readonly MenuEntry[];
}

/** The menu in a column's header: sort, pin, fit, hide and show. */
export function ColumnMenu({ column, items }: ColumnMenuProps): ReactNode {
  const { triggerProps, menu } = useColumnMenu(column, items);
  return (
    <>
      <button type="button" className="rolltop-table-header-button" {...triggerProps}>
        <Glyph name="options" />
      </button>
      {menu && <MenuList menu={menu} />}
    </>
  );
}
