import type { Key } from '@rolltop/core';
import { createElement, type SelectHTMLAttributes } from 'react';

interface NativeSelectOptions extends Pick<SelectHTMLAttributes<HTMLSelectElement>, 'name' | 'form' | 'autoComplete'> {
  readonly required?: boolean;
  readonly disabled?: boolean;
  readonly readOnly?: boolean;
}

interface NativeSelectParts {
  readonly value: Key | null;
  /** The options that autofill can choose from. */
  listEntries(): readonly { readonly key: Key; readonly label: string }[];
  onFill(index: number): void;
  onFocus(): void;
}

const VISUALLY_HIDDEN = { position: 'absolute', width: 1, height: 1, opacity: 0, pointerEvents: 'none' } as const;

/** Props for a hidden `<select>`, which gives a form the value, the `required` check and autofill. */
export function nativeSelectProps(
  { name, form, autoComplete, required, disabled, readOnly }: NativeSelectOptions,
  { value, listEntries, onFill, onFocus }: NativeSelectParts,
): SelectHTMLAttributes<HTMLSelectElement> {
  const entries = name || autoComplete ? listEntries() : [];
  return {
    name,
    form,
    autoComplete,
    disabled,
    onFocus,
    // A select cannot be read-only, and would block the form for a value that the user cannot give.
    required: required && !readOnly,
    value: value ?? '',
    tabIndex: -1,
    'aria-hidden': true,
    style: VISUALLY_HIDDEN,
    onChange({ currentTarget: { selectedIndex } }) {
      if (selectedIndex > 0) onFill(selectedIndex - 1);
    },
    children: [
      // The value comes first, since no item may have it, and a form reset selects the first option.
      createElement('option', { key: 'value', value: value ?? '' }),
      ...entries.map(({ key, label }, index) => createElement('option', { key: index, value: key }, label)),
    ],
  };
}
