'use client';

import { type InputHTMLAttributes, type Ref, useRef } from 'react';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { type FieldFrameOptions, type FieldFrameResult, useFieldFrame } from '../field-frame/use-field-frame.js';
import { useFormReset } from '../field-frame/use-form-reset.js';
import { useResetGuard } from './use-reset-guard.js';

export interface CheckboxOptions extends FieldFrameOptions {
  /** Whether it is ticked, or `mixed` for partly, when the app owns that. @defaultValue uncontrolled */
  checked?: boolean | 'mixed';
  /** Its state at first, and after its form is reset. @defaultValue false */
  defaultChecked?: boolean | 'mixed';
  /** Called when the user changes it. A mixed one becomes ticked. @defaultValue none */
  onCheckedChange?: (checked: boolean, details: ChangeDetails<'press' | 'reset'>) => void;
  /** The name that a form submits `value` under while it is on. @defaultValue none */
  name?: string;
  /** What a form submits. @defaultValue 'on' */
  value?: string;
  /** The id of its form, if it is not inside that. @defaultValue none */
  form?: string;
  /** Whether it takes focus as it mounts. @defaultValue false */
  autoFocus?: boolean;
}

export interface CheckboxResult {
  checked: boolean | 'mixed';
  frame: FieldFrameResult;
  /** For an `<input>`. */
  inputProps: InputHTMLAttributes<HTMLInputElement> & { ref: Ref<HTMLInputElement> };
}

/** A box that is ticked, clear or mixed. */
export function useCheckbox(options: CheckboxOptions = {}): CheckboxResult {
  const { name, value = 'on', form, autoFocus, required, disabled, readOnly, defaultChecked } = options;
  const [checked, setChecked] = useControllable(
    options.checked,
    defaultChecked ?? false,
    (next, details: ChangeDetails<'press' | 'reset'>) => options.onCheckedChange?.(next === true, details),
  );
  const frame = useFieldFrame(options);
  const input = useRef<HTMLInputElement>(null);
  const mixed = checked === 'mixed';
  useLayoutEffect(() => {
    if (input.current) input.current.indeterminate = mixed;
  }, [mixed]);
  useResetGuard(input);
  useFormReset(input, checked, defaultChecked, (initial) => setChecked(initial, { reason: 'reset' }));

  return {
    checked,
    frame,
    inputProps: {
      ...frame.controlProps,
      name,
      value,
      form,
      autoFocus,
      disabled,
      // The browser knows no read-only checkbox, and would block the form for a tick that the user cannot give.
      required: required && !readOnly,
      ref: input,
      type: 'checkbox',
      checked: checked === true,
      'aria-readonly': readOnly || undefined,
      onChange({ currentTarget }) {
        // A click clears this even if the change is then refused.
        currentTarget.indeterminate = mixed;
        if (!readOnly) setChecked(checked !== true, { reason: 'press' });
      },
    },
  };
}
