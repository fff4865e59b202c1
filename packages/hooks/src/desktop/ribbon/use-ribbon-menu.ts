'use client';

import { useMessages } from '../../base/messages/use-messages.js';
import { extraAttributes } from '../../base/props/element-props.js';
import type { MenuEntry } from '../../popups/menu/entries.js';
import { toNodes } from '../../popups/menu/nodes.js';
import { useMenuShortcuts } from '../../popups/menu/use-menu-shortcuts.js';
import { type MenuResult, useMenu } from '../../popups/menu/use-menu.js';
import { ribbonMessages } from './messages.js';
import { stayInDocument, keyTipProps, useRibbonScope } from './ribbon-context.js';

export interface RibbonMenuOptions {
  /** The button's name. */
  label: string;
  /** The menu's entries, which may be commands. */
  items: readonly MenuEntry[];
  /** Whether this is the arrow of a split button, which is named "`label` options". @defaultValue false */
  split?: boolean;
  /** Keeps the menu from opening. @defaultValue false */
  disabled?: boolean;
  /** One or two letters or digits that open the menu after Alt. @defaultValue taken from the label */
  keyTip?: string;
}

/** A button in a ribbon that opens a menu, whose items act in the document. Their shortcuts work whichever tab shows. */
export function useRibbonMenu({ label, items, split, disabled, keyTip }: RibbonMenuOptions): MenuResult {
  const { root, focusDocument } = useRibbonScope();
  const translate = useMessages(ribbonMessages);
  const { triggerProps, menu: plain } = useMenu({ items });
  const menu: MenuResult['menu'] = plain && {
    ...plain,
    closeAll(reason) {
      plain.closeAll(reason);
      if (reason === 'action') focusDocument();
    },
  };
  useMenuShortcuts(disabled ? null : root, toNodes(items, undefined), menu);
  return {
    menu,
    triggerProps: {
      ...triggerProps,
      ...extraAttributes({ type: 'button' }),
      ...keyTipProps(keyTip),
      'aria-label': split ? translate('ribbon.options', { label }) : label,
      'aria-disabled': disabled || undefined,
      onMouseDown: stayInDocument,
      onClick: disabled ? undefined : triggerProps.onClick,
    },
  };
}
