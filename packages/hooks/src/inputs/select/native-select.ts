import type { Key } from '@rolltop/core';
import { createElement, type SelectHTMLAttributes } from 'react';

interface NativeSelectOptions extends Pick<SelectHTMLAttributes<HTMLSelectElement>, 'name' | 'form' | 'autoComplete'> {
  readonly required?: boolean;
  readonly disabled?: boolean;
  readonly readOnly?: boolean;
}

interface NativeSelectParts {
  readonly value: Key | null;
  /** What the browser may fill in. */
  listEntries(): readonly { readonly key: Key; readonly label: string }[];
  onFill(index: number): void;
  onFocus(): void;
}

const UNSEEN = { position: 'absolute', width: 1, height: 1, opacity: 0, pointerEvents: 'none' } as const;

/** Props for an unseen `<select>`, which gives a form the value, the check that it is there, and autofill. */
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
    style: UNSEEN,
    onChange({ currentTarget: { selectedIndex } }) {
      if (selectedIndex > 0) onFill(selectedIndex - 1);
    },
    children: [
      // The value comes first: it may be among no items, and a form's reset goes to the first option.
      createElement('option', { key: 'value', value: value ?? '' }),
      ...entries.map(({ key, label }, index) => createElement('option', { key: index, value: key }, label)),
    ],
  };
}
