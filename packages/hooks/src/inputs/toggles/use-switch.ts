'use client';

import { type CheckboxOptions, type CheckboxResult, useCheckbox } from './use-checkbox.js';

export interface SwitchOptions extends CheckboxOptions {
  /** Whether it is on, when the app owns that. @defaultValue uncontrolled */
  checked?: boolean;
  /** Whether it is on at first, and after its form is reset. @defaultValue false */
  defaultChecked?: boolean;
  /** Called when the user turns it on or off. @defaultValue none */
  onCheckedChange?: CheckboxOptions['onCheckedChange'];
}

export interface SwitchResult extends CheckboxResult {
  checked: boolean;
}

/** A setting that is on or off. */
export function useSwitch(options: SwitchOptions = {}): SwitchResult {
  const { checked, frame, inputProps } = useCheckbox(options);
  return { checked: checked === true, frame, inputProps: { ...inputProps, role: 'switch' } };
}
