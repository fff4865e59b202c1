import type { InputHTMLAttributes, RefCallback } from 'react';
import type { ReadyColumn } from './define-column.js';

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

/** The mixed state has no attribute, and a click clears it even where the app refuses the change. */
const showMixed = (input: HTMLInputElement | null): void => void (input && (input.indeterminate = true));
const showPlain = (input: HTMLInputElement | null): void => void (input && (input.indeterminate = false));

export function checkboxProps(label: string, checked: boolean | 'mixed', disabled: boolean): TableCheckboxProps {
  const show = checked === 'mixed' ? showMixed : showPlain;
  return {
    type: 'checkbox',
    // No part of a form around the table, whose reset would untick it behind React's back.
    form: '',
    tabIndex: -1,
    'aria-label': label,
    'data-selects': '',
    checked: checked === true,
    disabled,
    ref: show,
    onChange: (event) => show(event.currentTarget),
  };
}
