'use client';

import type { SyntheticEvent } from 'react';
import { isCommand, isModifierKey, letterOf } from '../../../base/keyboard/keys.js';
import { type ContextMenuResult, useContextMenu } from '../../../popups/menu/use-context-menu.js';
import type { Controls } from './controls.js';
import { menuEntries } from './menu-entries.js';

export function useSheetMenu(controls: Controls): Pick<ContextMenuResult, 'menu' | 'areaProps'> {
  const { options, selection, editing, scroll } = controls;
  const { menu, areaProps } = useContextMenu({
    items: () => options.menu?.(menuEntries(controls), selection) ?? menuEntries(controls),
  });
  // An editor keeps the browser's menu, for its clipboard and spelling. An event's target here is a node.
  const isOnGrid = ({ target }: SyntheticEvent): boolean =>
    !editing.current() && !!scroll.viewport.element?.contains(target as Node);
  return {
    menu,
    areaProps: {
      ...areaProps,
      onContextMenu: (event) => void ((menu || isOnGrid(event)) && areaProps.onContextMenu?.(event)),
      onPointerDown: (event) => void (isOnGrid(event) && areaProps.onPointerDown?.(event)),
      onKeyDown(event) {
        // The browser's own clipboard keys need no permission, and plain typing is no shortcut.
        const isTyping = event.key.length === 1 && (isCommand(event) ? /^[cxv]$/.test(letterOf(event)) : !event.altKey);
        if (menu || (isOnGrid(event) && !isTyping && !isModifierKey(event))) areaProps.onKeyDown?.(event);
      },
    },
  };
}
