'use client';

import { useRef } from 'react';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { useFormReset } from '../field-frame/use-form-reset.js';
import type { TextElement } from '../text-filter/watch-insertions.js';
import { type TextEntryOptions, type TextEntryResult, useTextEntry } from './use-text-entry.js';

export interface TextFieldOptions extends TextEntryOptions {
  /** The text (controlled). @defaultValue uncontrolled */
  value?: string;
  /** The initial text, which a form reset restores. @defaultValue '' */
  defaultValue?: string;
  /** Called when the user changes the text. @defaultValue none */
  onValueChange?: (value: string, details: ChangeDetails<'input' | 'reset'>) => void;
  /** The maximum number of characters. @defaultValue no limit */
  maxLength?: number;
  /** The kind of text on one line, for the browser's keyboard and checks. @defaultValue 'text' */
  type?: 'text' | 'email' | 'tel' | 'url' | 'search';
}

export interface TextFieldResult extends TextEntryResult {
  value: string;
}

/** One or more lines of text, with their label, descriptions and issues. */
export function useTextField(options: TextFieldOptions = {}): TextFieldResult {
  const { type, maxLength, filter, inputMode = 'email' } = options;
  const [value, setValue] = useControllable(options.value, options.defaultValue ?? '', options.onValueChange);
  const input = useRef<TextElement>(null);
  const entry = useTextEntry(options, input, value, (text) => setValue(text, { reason: 'input' }));
  useFormReset(input, value, options.defaultValue, (initial) => setValue(initial, { reason: 'reset' }));
  // An email input does not expose its caret position, which a filter needs.
  const kind = type === 'email' && filter ? { inputMode } : { type };
  return { ...entry, value, inputProps: { ...entry.inputProps, ...kind, maxLength } };
}
