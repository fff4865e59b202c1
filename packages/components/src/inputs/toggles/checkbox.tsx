'use client';

import { type CheckboxOptions, mergeProps, useCheckbox, useMergedRef } from '@rolltop/hooks';
import { forwardRef, type InputHTMLAttributes, type Ref } from 'react';
import { FieldFrame, type FramedProps } from '../field-frame/field-frame.js';

export interface CheckboxProps extends CheckboxOptions, Omit<FramedProps<CheckboxOptions>, 'labelPlacement'> {
  /** Whether the label follows the control, or stands where those of other inputs do. @defaultValue 'after' */
  labelPlacement?: 'after' | 'above' | 'beside';
  /** A ref to the `<input>`. @defaultValue none */
  inputRef?: Ref<HTMLInputElement>;
  /** More attributes and handlers for the `<input>`. @defaultValue none */
  inputProps?: InputHTMLAttributes<HTMLInputElement>;
}

/** A box that is ticked, clear or mixed. */
export const Checkbox = /* @__PURE__ */ forwardRef<HTMLDivElement, CheckboxProps>(function Checkbox(props, ref) {
  const { checked, defaultChecked, onCheckedChange, name, value, form, autoFocus, ...others } = props;
  const { labelPlacement = 'after', inputRef, inputProps = {}, ...rest } = others;
  const checkbox = useCheckbox(props);
  return (
    <FieldFrame {...rest} labelPlacement={labelPlacement} frame={checkbox.frame} ref={ref}>
      <div className="rolltop-field-row">
        <input
          {...mergeProps({ ...checkbox.inputProps, className: 'rolltop-checkbox-input' }, inputProps)}
          ref={useMergedRef(checkbox.inputProps.ref, inputRef)}
        />
      </div>
    </FieldFrame>
  );
});
