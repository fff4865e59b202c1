'use client';

import { type InputHTMLAttributes, type RefCallback, useRef } from 'react';
import { type FieldFrameOptions, type FieldFrameResult, useFieldFrame } from '../field-frame/use-field-frame.js';
import { useFormReset } from '../field-frame/use-form-reset.js';
import { useMergedRef } from '../props/use-merged-ref.js';
import { type ChangeDetails, useControllable } from '../state/use-controllable.js';

export type TextElement = HTMLInputElement | HTMLTextAreaElement;

/** What every input that is typed into takes. */
export interface TextEntryOptions extends FieldFrameOptions {
  /** The name that a form submits the value under. @defaultValue none */
  name?: string;
  /** The id of its form, if it is not inside that. @defaultValue none */
  form?: string;
  /** An example that shows while it is empty. @defaultValue none */
  placeholder?: string;
  /** What the browser may fill in, such as `email`. @defaultValue the browser's choice */
  autoComplete?: string;
  /** Whether it takes focus as it mounts. @defaultValue false */
  autoFocus?: boolean;
}

export interface TextFieldOptions extends TextEntryOptions {
  /** The text, when the app owns it. @defaultValue uncontrolled */
  value?: string;
  /** The text at first, and after its form is reset. @defaultValue '' */
  defaultValue?: string;
  /** Called when the user changes the text. @defaultValue none */
  onValueChange?: (value: string, details: ChangeDetails<'input' | 'reset'>) => void;
  /** The most characters that it takes. @defaultValue no limit */
  maxLength?: number;
}

export interface TextFieldResult {
  value: string;
  frame: FieldFrameResult;
  /** For an `<input>` or a `<textarea>`. */
  inputProps: InputHTMLAttributes<TextElement> & { ref: RefCallback<TextElement> };
}

/** One or more lines of text, with their label, descriptions and issues. */
export function useTextField(options: TextFieldOptions = {}): TextFieldResult {
  const { name, form, placeholder, autoComplete, autoFocus, maxLength, required, disabled, readOnly } = options;
  const [value, setValue] = useControllable(options.value, options.defaultValue ?? '', options.onValueChange);
  const frame = useFieldFrame(options);
  const input = useRef<TextElement>(null);
  useFormReset(input, value, options.defaultValue, (initial) => setValue(initial, { reason: 'reset' }));

  return {
    value,
    frame,
    inputProps: {
      ...frame.controlProps,
      ...{ name, form, placeholder, autoComplete, autoFocus, maxLength, required, disabled, readOnly },
      ref: useMergedRef(input, undefined),
      value,
      onChange: (event) => setValue(event.currentTarget.value, { reason: 'input' }),
    },
  };
}
