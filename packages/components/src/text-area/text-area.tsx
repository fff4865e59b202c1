'use client';

import { mergeProps, type TextFieldOptions, useTextField } from '@rolltop/hooks';
import { forwardRef } from 'react';
import type { FramedProps } from '../field-frame/field-frame.js';
import { TextEntry, type TextEntryProps } from '../text-field/text-entry.js';

export interface TextAreaProps
  extends
    Omit<TextFieldOptions, 'type'>,
    Omit<TextEntryProps<HTMLTextAreaElement>, 'prefix' | 'suffix'>,
    FramedProps<TextFieldOptions> {
  /** How many lines high it is. @defaultValue 3 */
  rows?: number;
  /** Lets it grow with its text, up to this many lines. @defaultValue it keeps its height */
  maxRows?: number;
}

/** Several lines of text. */
export const TextArea = /* @__PURE__ */ forwardRef<HTMLDivElement, TextAreaProps>(function TextArea(props, ref) {
  const { value, defaultValue, onValueChange, maxLength, rows = 3, maxRows, inputProps = {}, ...rest } = props;
  const own = {
    rows,
    className: 'rolltop-text-area-input',
    'data-grows': maxRows ? '' : undefined,
    style: maxRows ? { minBlockSize: `${rows}lh`, maxBlockSize: `${maxRows}lh` } : undefined,
  };
  return (
    <TextEntry {...rest} as="textarea" entry={useTextField(props)} inputProps={mergeProps(own, inputProps)} ref={ref} />
  );
});
