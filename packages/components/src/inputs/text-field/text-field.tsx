'use client';

import { type TextFieldOptions, useTextField } from '@rolltop/hooks';
import { forwardRef } from 'react';
import type { FramedProps } from '../field-frame/field-frame.js';
import { TextEntry, type TextEntryProps } from './text-entry.js';

export interface TextFieldProps extends TextFieldOptions, TextEntryProps, FramedProps<TextFieldOptions> {}

/** One line of text. */
export const TextField = /* @__PURE__ */ forwardRef<HTMLDivElement, TextFieldProps>(function TextField(props, ref) {
  const { value, defaultValue, onValueChange, maxLength, type, ...rest } = props;
  return <TextEntry {...rest} entry={useTextField(props)} ref={ref} />;
});
