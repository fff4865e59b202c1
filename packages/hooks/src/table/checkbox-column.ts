import type { InputHTMLAttributes, RefCallback } from 'react';
import type { ReadyColumn } from './columns.js';

/** Props for an `<input>`. The cell around it takes the focus and the clicks. */
export interface TableCheckboxProps extends InputHTMLAttributes<HTMLInputElement> {
  readonly ref?: RefCallback<HTMLInputElement>;
  readonly 'data-selects': '';
}

/** It stands before the app's columns, and is told from them by identity. */
export const CHECKBOX_COLUMN: ReadyColumn<unknown> = {
  id: '\u0000',
  label: '',
  width: 40,
  align: 'center',
  sortable: false,
  resizable: false,
  reorderable: false,
  read: () => null,
  write: () => '',
};

const ignore = (): void => undefined;

export function checkboxProps(label: string, checked: boolean, disabled: boolean): TableCheckboxProps {
  return {
    type: 'checkbox',
    // No part of a form around the table, whose reset would untick it behind React's back.
    form: '',
    tabIndex: -1,
    'aria-label': label,
    'data-selects': '',
    checked,
    disabled,
    onChange: ignore,
  };
}

export function headerCheckboxProps(
  label: string,
  coverage: 'none' | 'some' | 'all',
  disabled: boolean,
): TableCheckboxProps {
  // The mixed state has no attribute, and a click clears it even where the app refuses the change.
  const showMixed = (input: HTMLInputElement | null): void =>
    void (input && (input.indeterminate = coverage === 'some'));
  return {
    ...checkboxProps(label, coverage === 'all', disabled),
    ref: showMixed,
    onChange: (event) => showMixed(event.currentTarget),
  };
}
