'use client';

import { mergeProps, type SwitchOptions, useMergedRef, useSwitch } from '@rolltop/hooks';
import { forwardRef, type ReactNode } from 'react';
import { FieldFrame } from '../field-frame/field-frame.js';
import type { CheckboxProps } from './checkbox.js';

export interface SwitchProps extends SwitchOptions, Omit<CheckboxProps, keyof SwitchOptions> {
  /** The text to show while the switch is on. @defaultValue none */
  checkedText?: ReactNode;
  /** The text to show while the switch is off. @defaultValue none */
  uncheckedText?: ReactNode;
  /** Whether `checkedText` and `uncheckedText` go beside the track or inside it. @defaultValue 'beside' */
  textPlacement?: 'beside' | 'inside';
}

/** A setting that is on or off. */
export const Switch = /* @__PURE__ */ forwardRef<HTMLDivElement, SwitchProps>(function Switch(props, ref) {
  const {
    checked,
    defaultChecked,
    onCheckedChange,
    name,
    value,
    form,
    autoFocus,
    checkedText,
    uncheckedText,
    textPlacement = 'beside',
    labelPlacement = 'after',
    inputRef,
    inputProps = {},
    ...rest
  } = props;
  const control = useSwitch(props);
  // Both texts are always laid out, so that the width does not change. Screen readers say "on" and "off" themselves.
  const texts = (checkedText || uncheckedText) && (
    <span className="rolltop-switch-texts" aria-hidden>
      <span data-state="on">{checkedText}</span>
      <span data-state="off">{uncheckedText}</span>
    </span>
  );
  return (
    <FieldFrame {...rest} labelPlacement={labelPlacement} frame={control.frame} ref={ref}>
      <div className="rolltop-field-row rolltop-switch-root">
        <input
          {...mergeProps({ ...control.inputProps, className: 'rolltop-switch-input' }, inputProps)}
          ref={useMergedRef(control.inputProps.ref, inputRef)}
        />
        <span className="rolltop-switch-track">{textPlacement === 'inside' && texts}</span>
        {textPlacement === 'beside' && texts}
      </div>
    </FieldFrame>
  );
});
