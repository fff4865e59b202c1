'use client';

import { type TextFieldOptions, useTextField } from '@rolltop/hooks';
import { forwardRef } from 'react';
import { FieldFrame, type FramedProps } from '../field-frame/field-frame.js';

export interface TextFieldProps extends TextFieldOptions, FramedProps<TextFieldOptions> {}

/** One line of text. */
export const TextField = /* @__PURE__ */ forwardRef<HTMLDivElement, TextFieldProps>(function TextField(props, ref) {
  const { value, defaultValue, onValueChange, maxLength, ...others } = props;
  const { name, form, placeholder, autoComplete, autoFocus, ...rest } = others;
  const { frame, inputProps } = useTextField(props);
  return (
    <FieldFrame {...rest} frame={frame} ref={ref}>
      <div className="rolltop-field-box">
        <input className="rolltop-field-input" {...inputProps} />
      </div>
    </FieldFrame>
  );
});
