'use client';

import type { SyntheticEvent } from 'react';
import { isCommand, isModifierKey, letterOf } from '../../../base/keyboard/keys.js';
import { type ContextMenuResult, useContextMenu } from '../../../popups/menu/use-context-menu.js';
import type { OpenEditState } from '../use-open-edit.js';
import { menuEntries, type SheetMenuOptions } from './menu-entries.js';

export function useSheetMenu(
  menuOptions: SheetMenuOptions,
  editState: OpenEditState,
  getGrid: () => HTMLElement | null,
): Pick<ContextMenuResult, 'menu' | 'areaProps'> {
  const { context, selection } = menuOptions;
  const { menu, areaProps } = useContextMenu({
    items: () => context.options.menu?.(menuEntries(menuOptions), selection) ?? menuEntries(menuOptions),
  });
  // An open editor keeps the browser's menu, for its clipboard and spelling commands.
  const isOnGrid = ({ target }: SyntheticEvent): boolean =>
    !editState.current() && !!getGrid()?.contains(target as Node);
  return {
    menu,
    areaProps: {
      ...areaProps,
      onContextMenu(event) {
        if (menu || isOnGrid(event)) areaProps.onContextMenu?.(event);
      },
      onPointerDown(event) {
        if (isOnGrid(event)) areaProps.onPointerDown?.(event);
      },
      onKeyDown(event) {
        // Ctrl+C, X and V are left to the browser, which needs no permission for them. Plain typing is not a shortcut.
        const isTyping = event.key.length === 1 && (isCommand(event) ? /^[cxv]$/.test(letterOf(event)) : !event.altKey);
        if (menu || (isOnGrid(event) && !isTyping && !isModifierKey(event))) areaProps.onKeyDown?.(event);
      },
    },
  };
}
