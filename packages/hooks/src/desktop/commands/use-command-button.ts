'use client';

import type { ButtonHTMLAttributes } from 'react';
import { useIsApple } from '../../base/shortcuts/platform.js';
import { ariaShortcut } from '../../base/shortcuts/use-shortcut.js';
import { type Command, runCommand } from './command.js';

export interface CommandButtonResult {
  /** For a `<button>`. */
  buttonProps: ButtonHTMLAttributes<HTMLElement>;
}

/** Makes any button run a command and show its state. A disabled button stays focusable, so screen readers find it. */
export function useCommandButton(command: Command): CommandButtonResult {
  const apple = useIsApple();
  return {
    buttonProps: {
      type: 'button',
      hidden: command.hidden,
      'aria-label': command.label,
      'aria-disabled': command.disabled || undefined,
      'aria-pressed': command.type === 'checkbox' ? command.checked : undefined,
      'aria-keyshortcuts': command.shortcut && ariaShortcut(command.shortcut, apple),
      onClick({ detail }) {
        if (!command.disabled) runCommand(command, detail === 0 ? 'keyboard' : 'pointer');
      },
    },
  };
}
