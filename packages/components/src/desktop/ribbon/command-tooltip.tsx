'use client';

import { type Command, useShortcutText } from '@rolltop/hooks';
import type { ReactElement, ReactNode } from 'react';
import { Tooltip } from '../../popups/popover/tooltip.js';

interface CommandTooltipProps extends Pick<Command, 'label' | 'description' | 'shortcut'> {
  children: ReactElement;
}

/** A control's name, shortcut and description. */
export function CommandTooltip({ label, description, shortcut, children }: CommandTooltipProps): ReactNode {
  const shortcutText = useShortcutText();
  const content = (
    <>
      <strong>{label}</strong> {shortcut && <kbd dir="ltr">{shortcutText(shortcut)}</kbd>}{' '}
      {description && <span>{description}</span>}
    </>
  );
  return (
    <Tooltip
      className="rolltop-ribbon-tooltip"
      placement="bottom-start"
      below=".rolltop-ribbon-content"
      content={content}
    >
      {children}
    </Tooltip>
  );
}
