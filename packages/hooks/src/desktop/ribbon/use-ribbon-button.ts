'use client';

import { toNodes } from '../../popups/menu/nodes.js';
import { useMenuShortcuts } from '../../popups/menu/use-menu-shortcuts.js';
import type { Command } from '../commands/command.js';
import { type CommandButtonResult, useCommandButton } from '../commands/use-command-button.js';
import { stayInDocument, keyTipProps, useRibbonScope } from './ribbon-context.js';

/** A button that runs a command in the document. Its shortcut works whichever tab shows. */
export function useRibbonButton(command: Command): CommandButtonResult {
  const { root, focusDocument } = useRibbonScope();
  const { buttonProps } = useCommandButton(command);
  useMenuShortcuts(root, toNodes([command], undefined), undefined);
  return {
    buttonProps: {
      ...buttonProps,
      ...keyTipProps(command.keyTip),
      onMouseDown: stayInDocument,
      onClick(event) {
        if (!command.disabled) focusDocument();
        buttonProps.onClick?.(event);
      },
    },
  };
}
