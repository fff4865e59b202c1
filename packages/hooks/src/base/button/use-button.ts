'use client';

import type { ButtonHTMLAttributes, MouseEvent, RefCallback } from 'react';
import { useShortcut } from '../shortcuts/use-shortcut.js';

export interface ButtonOptions {
  /** Whether the button is disabled. @defaultValue false */
  disabled?: boolean;
  /** Keeps a disabled button in the tab order, so that a tooltip can say why it is disabled. @defaultValue false */
  focusableWhenDisabled?: boolean;
  /**
   * Whether the button's action is in progress. A pending button keeps focus and ignores presses.
   * @defaultValue false
   */
  pending?: boolean;
  /** A letter or digit that presses the button when typed with Alt. @defaultValue none */
  mnemonic?: string;
}

export interface ButtonResult {
  /** For a `<button>`. */
  buttonProps: ButtonHTMLAttributes<HTMLElement> & { ref: RefCallback<HTMLElement> | undefined };
}

function blockClick(event: MouseEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

function press(button: HTMLElement): void {
  button.focus();
  button.click();
}

/** A button that can be pending, disabled yet focusable, and pressed by a mnemonic. */
export function useButton(options: ButtonOptions = {}): ButtonResult {
  const { disabled = false, focusableWhenDisabled = false, pending = false, mnemonic } = options;
  if (mnemonic !== undefined && !/^[\p{L}\d]$/u.test(mnemonic)) {
    throw new RangeError(`Rolltop: mnemonic "${mnemonic}" is not one letter or digit. For Alt+D, write "d".`);
  }
  const unavailable = disabled || pending;
  const shortcutProps = useShortcut(mnemonic && !unavailable ? `Alt+${mnemonic}` : undefined, press);
  const unfocusable = disabled && !focusableWhenDisabled;
  return {
    buttonProps: {
      ...shortcutProps,
      type: 'button',
      disabled: unfocusable,
      'aria-disabled': (unavailable && !unfocusable) || undefined,
      'aria-busy': pending || undefined,
      onClickCapture: unavailable ? blockClick : undefined,
    },
  };
}
