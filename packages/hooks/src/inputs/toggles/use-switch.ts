'use client';

import { type CheckboxOptions, type CheckboxResult, useCheckbox } from './use-checkbox.js';

export interface SwitchOptions extends CheckboxOptions {
  /** Whether the switch is on (controlled). @defaultValue uncontrolled */
  checked?: boolean;
  /** The initial state, which a form reset restores. @defaultValue false */
  defaultChecked?: boolean;
  /** Called when the user turns the switch on or off. @defaultValue none */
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
