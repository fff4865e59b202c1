'use client';

import { type InputHTMLAttributes, type Ref, useRef } from 'react';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { type FieldFrameOptions, type FieldFrameResult, useFieldFrame } from '../field-frame/use-field-frame.js';
import { useFormReset } from '../field-frame/use-form-reset.js';
import { useResetGuard } from './use-reset-guard.js';

export interface CheckboxOptions extends FieldFrameOptions {
  /** Whether the checkbox is checked, or `mixed` for partly (controlled). @defaultValue uncontrolled */
  checked?: boolean | 'mixed';
  /** The initial state, which a form reset restores. @defaultValue false */
  defaultChecked?: boolean | 'mixed';
  /** Called when the user toggles the checkbox. A mixed checkbox becomes checked. @defaultValue none */
  onCheckedChange?: (checked: boolean, details: ChangeDetails<'press' | 'reset'>) => void;
  /** The name that a form submits `value` under while the input is checked. @defaultValue none */
  name?: string;
  /** What a form submits. @defaultValue 'on' */
  value?: string;
  /** The id of the form that the input belongs to, if the input is not inside that form. @defaultValue none */
  form?: string;
  /** Whether the input takes focus when it mounts. @defaultValue false */
  autoFocus?: boolean;
}

export interface CheckboxResult {
  checked: boolean | 'mixed';
  frame: FieldFrameResult;
  /** For an `<input>`. */
  inputProps: InputHTMLAttributes<HTMLInputElement> & { ref: Ref<HTMLInputElement> };
}

/** A checkbox that is checked, unchecked or mixed. */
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
      // Browsers have no read-only checkbox, and would block the form over a box that the user cannot check.
      required: required && !readOnly,
      ref: input,
      type: 'checkbox',
      checked: checked === true,
      'aria-readonly': readOnly || undefined,
      onChange({ currentTarget }) {
        // A click clears `indeterminate`, even if the app then rejects the change.
        currentTarget.indeterminate = mixed;
        if (!readOnly) setChecked(checked !== true, { reason: 'press' });
      },
    },
  };
}
