'use client';

import { mergeProps, type NumberFieldOptions, useNumberField } from '@rolltop/hooks';
import { forwardRef } from 'react';
import { FieldButton } from '../field-frame/field-button.js';
import type { FramedProps } from '../field-frame/field-frame.js';
import { TextEntry, type TextEntryProps } from '../text-field/text-entry.js';

export interface NumberFieldProps extends NumberFieldOptions, TextEntryProps, FramedProps<NumberFieldOptions> {
  /**
   * Whether to show the step buttons. The arrow keys step the value either way.
   * @defaultValue true, unless frameless
   */
  stepButtons?: boolean;
}

/** A number, a percentage or an amount of money, in the locale's format. */
export const NumberField = /* @__PURE__ */ forwardRef<HTMLDivElement, NumberFieldProps>(
  function NumberField(props, ref) {
    const {
      value,
      defaultValue,
      onValueChange,
      text,
      onTextChange,
      converter,
      format,
      integer,
      min,
      max,
      step,
      largeStep,
      stepButtons = !props.frameless,
      ...rest
    } = props;
    const field = useNumberField(props);
    const controls = stepButtons && (
      <>
        <FieldButton glyph="minus" {...field.decreaseProps} />
        <FieldButton glyph="plus" {...field.increaseProps} />
      </>
    );
    return (
      <TextEntry
        {...mergeProps({ className: 'rolltop-number-field-root' }, rest)}
        entry={field}
        controls={controls}
        ref={ref}
      >
        <input {...field.hiddenInputProps} />
      </TextEntry>
    );
  },
);
