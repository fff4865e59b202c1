'use client';

import type { Field } from '@rolltop/core';
import { maxSeverity, reuseIfEqual } from '@rolltop/core/internal/forms';
import type { Issue, Severity } from '@rolltop/validation';
import { type FocusEvent, useMemo } from 'react';
import { afterPress } from '../../base/focus/after-press.js';
import { containsDeep } from '../../base/focus/focusable.js';
import { useObserved } from '../../base/signals/use-observed.js';

export interface FormFieldResult {
  readonly name: string;
  readonly label: string;
  readonly required: boolean;
  readonly hidden: boolean;
  readonly readOnly: boolean;
  /** The issues of this field itself. For a group or a list, those of the fields inside are left out. */
  readonly issues: readonly Issue[];
  /**
   * For an element around the whole field. The form finds the field by it, and leaving it marks the field as touched.
   */
  readonly wrapperProps: {
    readonly 'data-field': string;
    readonly 'data-severity': Severity | undefined;
    readonly onBlur?: (event: FocusEvent) => void;
  };
}

/** The label, flags and issues of any field, whatever its control. A change of the value causes no render. */
export function useFormField(field: Field): FormFieldResult {
  const read = useMemo(
    () =>
      reuseIfEqual(() => {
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
    if (wentToAnotherWindow || containsDeep(currentTarget, relatedTarget)) return;
    // Tabbing through the help button is not a visit to the field, so leaving the button counts only after an edit.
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
