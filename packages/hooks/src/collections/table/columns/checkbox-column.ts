import type { InputHTMLAttributes, RefCallback } from 'react';
import type { ResolvedColumn } from './define-column.js';

/** Props for an `<input>`. The cell around it takes the focus and the clicks. */
export interface TableCheckboxProps extends InputHTMLAttributes<HTMLInputElement> {
  readonly ref?: RefCallback<HTMLInputElement>;
  readonly 'data-selects': '';
}

/** The column of checkboxes, which comes before the app's columns. Code recognises it by identity. */
export const CHECKBOX_COLUMN: ResolvedColumn<unknown> = {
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

/** Sets `indeterminate`, which has no attribute. A click clears it even if the app refuses the change. */
function showMixed(input: HTMLInputElement | null): void {
  if (input) input.indeterminate = true;
}

function showPlain(input: HTMLInputElement | null): void {
  if (input) input.indeterminate = false;
}

export function checkboxProps(label: string, checked: boolean | 'mixed', disabled: boolean): TableCheckboxProps {
  const show = checked === 'mixed' ? showMixed : showPlain;
  return {
    type: 'checkbox',
    // Detached from any form around the table, whose reset would untick the input without React knowing.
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
