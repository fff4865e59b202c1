'use client';

import type { Command } from '../commands/command.js';
import { type CommandButtonResult, useCommandButton } from '../commands/use-command-button.js';
import { toNodes } from '../menu/nodes.js';
import { useMenuShortcuts } from '../menu/use-menu-shortcuts.js';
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
