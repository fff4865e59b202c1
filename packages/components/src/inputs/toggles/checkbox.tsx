'use client';

import { type CheckboxOptions, mergeProps, useCheckbox, useMergedRef } from '@rolltop/hooks';
import { forwardRef, type InputHTMLAttributes, type Ref } from 'react';
import { FieldFrame, type FramedProps } from '../field-frame/field-frame.js';

export interface CheckboxProps extends CheckboxOptions, Omit<FramedProps<CheckboxOptions>, 'labelPlacement'> {
  /** Whether the label follows the control, or goes above or beside it as for other inputs. @defaultValue 'after' */
  labelPlacement?: 'after' | 'above' | 'beside';
  /** A ref to the `<input>`. @defaultValue none */
  inputRef?: Ref<HTMLInputElement>;
  /** More attributes and handlers for the `<input>`. @defaultValue none */
  inputProps?: InputHTMLAttributes<HTMLInputElement>;
}

/** A checkbox that is checked, unchecked or mixed. */
export const Checkbox = /* @__PURE__ */ forwardRef<HTMLDivElement, CheckboxProps>(function Checkbox(props, ref) {
  const {
    checked,
    defaultChecked,
    onCheckedChange,
    name,
    value,
    form,
    autoFocus,
    labelPlacement = 'after',
    inputRef,
    inputProps = {},
    ...rest
  } = props;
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
