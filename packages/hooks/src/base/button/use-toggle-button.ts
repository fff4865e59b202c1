'use client';

import type { HTMLAttributes } from 'react';
import { type ChangeDetails, useControllable } from '../state/use-controllable.js';

export interface ToggleButtonOptions {
  /** Whether the button is pressed (controlled). @defaultValue uncontrolled */
  pressed?: boolean;
  /** Whether the button is pressed initially. @defaultValue false */
  defaultPressed?: boolean;
  /** Called when the user turns the button on or off. @defaultValue none */
  onPressedChange?: (pressed: boolean, details: ChangeDetails<'press'>) => void;
}

export interface ToggleButtonResult {
  pressed: boolean;
  /** For a `<button>`. */
  toggleProps: HTMLAttributes<HTMLElement>;
}

/** A button that stays on until it is pressed again. */
export function useToggleButton(options: ToggleButtonOptions = {}): ToggleButtonResult {
  const [pressed, setPressed] = useControllable(
    options.pressed,
    options.defaultPressed ?? false,
    options.onPressedChange,
  );
  return {
    pressed,
    toggleProps: { 'aria-pressed': pressed, onClick: () => setPressed(!pressed, { reason: 'press' }) },
  };
}
