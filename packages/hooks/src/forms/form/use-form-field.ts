'use client';

import type { Field } from '@rolltop/core';
import { maxSeverity, reusingEqual } from '@rolltop/core/internal/forms';
import type { Issue, Severity } from '@rolltop/validation';
import { type FocusEvent, useMemo } from 'react';
import { afterPress } from '../../base/focus/after-press.js';
import { encloses } from '../../base/focus/focusable.js';
import { useObserved } from '../../base/signals/use-observed.js';

export interface FormFieldResult {
  readonly name: string;
  readonly label: string;
  readonly required: boolean;
  readonly hidden: boolean;
  readonly readOnly: boolean;
  /** The issues of this field itself; those of a group leave out the fields in it. */
  readonly issues: readonly Issue[];
  /** For an element around the whole field. It lets the form find the field, and tells the field when it is left. */
  readonly wrapperProps: {
    readonly 'data-field': string;
    readonly 'data-severity': Severity | undefined;
    readonly onBlur?: (event: FocusEvent) => void;
  };
}

/** The place of a field of any kind in a form, whatever control it has. It does not render when the value changes. */
export function useFormField(field: Field): FormFieldResult {
  const read = useMemo(
    () =>
      reusingEqual(() => {
        const { name, label, required, hidden, readOnly, ownIssues: issues } = field;
        return { name, label, required, hidden, readOnly, issues };
      }),
    [field],
  );
  const state = useObserved(read);

  function onBlur(event: FocusEvent): void {
    const { currentTarget, target, relatedTarget } = event;
    const { ownerDocument } = currentTarget;
    const wentToAnotherWindow = !relatedTarget && !ownerDocument.hasFocus();
    if (wentToAnotherWindow || encloses(currentTarget, relatedTarget)) return;
    // Tab passes a field's help on the way in, and on the way out when going backward.
    if (!target.hasAttribute('data-aside') || field.dirty) afterPress(event, () => field.touch());
  }
  const holdsFields = field.kind === 'group' || field.kind === 'list';
  return {
    ...state,
    wrapperProps: {
      'data-field': state.name,
      'data-severity': maxSeverity(state.issues),
      onBlur: holdsFields ? undefined : onBlur,
    },
  };
}
