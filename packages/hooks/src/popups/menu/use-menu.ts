'use client';

import { useId, useState } from 'react';
import { moveFocus } from '../../base/focus/move-focus.js';
import { useClickFocus } from '../../base/focus/use-click-focus.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useControllable } from '../../base/state/use-controllable.js';
import type { OpenOptions } from '../popup/open-options.js';
import type { Placement } from '../popup/position-popup.js';
import type { MenuEntry } from './entries.js';
import { toNodes } from './nodes.js';
import { focusForClick, focusForKey, type MenuCloseReason, type MenuFocus, type OpenMenu } from './open-menu.js';
import { useMenuShortcuts } from './use-menu-shortcuts.js';

export interface MenuOptions extends OpenOptions<'trigger' | MenuCloseReason> {
  /** The entries, as plain data. */
  items: readonly MenuEntry[];
  /** The preferred placement, used when there is room. @defaultValue 'bottom-start' */
  placement?: Placement;
  /** The menu's accessible name. @defaultValue the trigger's */
  'aria-label'?: string;
}

export interface MenuResult {
  /** For the button that opens the menu. */
  triggerProps: ElementProps;
  /** The open menu, if any. Render it right after the trigger, with `useMenuList`. */
  menu: OpenMenu | undefined;
}

/** A button that opens a menu. */
export function useMenu(options: MenuOptions): MenuResult {
  const [open, setOpen] = useControllable(options.open, options.defaultOpen ?? false, options.onOpenChange);
  const [trigger, setTrigger] = useState<HTMLElement | null>(null);
  const [focus, setFocus] = useState<MenuFocus>('menu');
  const id = useId();
  useClickFocus(trigger);
  const nodes = toNodes(options.items, undefined);

  const menu: OpenMenu | undefined = open
    ? {
        key: id,
        nodes,
        focus,
        anchor: trigger,
        placement: options.placement,
        label: options['aria-label'],
        onDismiss: (reason) => setOpen(false, { reason }),
        closeAll(reason) {
          moveFocus(trigger, { preventScroll: true });
          setOpen(false, { reason });
        },
      }
    : undefined;
  useMenuShortcuts(trigger, nodes, menu);

  return {
    menu,
    triggerProps: {
      ref: setTrigger,
      id,
      'aria-haspopup': 'menu',
      'aria-expanded': open,
      onClick(event) {
        setFocus(focusForClick(event));
        setOpen(!open, { reason: 'trigger' });
      },
      onKeyDown(event) {
        const entry = focusForKey(event);
        const { currentTarget: button } = event;
        // A vertical toolbar needs these arrows to get past the button.
        const inColumn = button.closest('[role=toolbar]')?.ariaOrientation === 'vertical';
        if (!entry || inColumn || button.ariaDisabled === 'true') return;
        event.preventDefault();
        setFocus(entry);
        setOpen(true, { reason: 'trigger' });
      },
    },
  };
}
