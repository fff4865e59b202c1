import type { Choice, ChoiceValue, ValueField } from '@rolltop/core';
import type { Issue, Severity } from '@rolltop/validation';
import type { ChangeEvent, FocusEvent } from 'react';
import { afterPress } from '../../base/focus/after-press.js';
import { type IssueMarkProps, markProps } from '../../base/props/mark-props.js';

/** The state of a field in one render. */
export interface FieldSnapshot<Value> {
  readonly name: string;
  readonly label: string;
  readonly text: string;
  readonly value: Value;
  readonly choices: readonly Choice[];
  /** The issues to show now. */
  readonly issues: readonly Issue[];
  /** The highest severity among `issues`. */
  readonly severity: Severity | undefined;
  readonly dirty: boolean;
  readonly touched: boolean;
  readonly pending: boolean;
  readonly required: boolean;
  readonly hidden: boolean;
  readonly readOnly: boolean;
}

/** A native element that `useField` can connect to a field. */
export type NativeFieldElement = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** For a `<select>` if the field has choices, and otherwise for an `<input>` or a `<textarea>`. */
export interface FieldInputProps extends IssueMarkProps {
  readonly id?: string;
  readonly name: string;
  readonly type?: 'password' | 'checkbox' | 'radio';
  readonly inputMode?: 'numeric' | 'decimal';
  readonly value?: string | readonly string[];
  readonly checked?: boolean;
  readonly multiple?: boolean;
  readonly readOnly?: boolean;
  readonly 'aria-readonly'?: true;
  readonly 'aria-required'?: true;
  readonly onChange: (event: ChangeEvent<NativeFieldElement>) => void;
  readonly onBlur: (event: FocusEvent<NativeFieldElement>) => void;
}

const chosenValues = (value: unknown): unknown[] => (value === null ? [] : [value].flat());

/** Copies a native control's state into its field, unless the field is read-only. */
function updateFieldFromControl(field: ValueField, control: NativeFieldElement): void {
  if (field.readOnly) return;
  if (field.kind === 'boolean' && 'checked' in control) return field.setValue(control.checked);
  if (field.kind !== 'choice' && field.kind !== 'choices') return field.setText(control.value);
  const keys =
    'selectedOptions' in control ? Array.from(control.selectedOptions, ({ value }) => value) : [control.value];
  const values = field.choices.map(({ value }) => value).filter((value) => keys.includes(String(value)));
  field.setValue(field.kind === 'choices' ? values : (values[0] ?? null));
}

function kindProps(
  kind: ValueField['kind'],
  { text, value, readOnly }: FieldSnapshot<unknown>,
): Partial<FieldInputProps> {
  const locked = { 'aria-readonly': readOnly || undefined };
  switch (kind) {
    case 'boolean':
      return { type: 'checkbox', checked: value === true, ...locked };
    case 'choice':
      return { value: String(value ?? ''), ...locked };
    case 'choices':
      return { value: chosenValues(value).map(String), multiple: true, ...locked };
    case 'password':
      return { value: text, readOnly, type: 'password' };
    case 'integer':
    case 'decimal':
      return { value: text, readOnly, inputMode: kind === 'integer' ? 'numeric' : 'decimal' };
    default:
      return { value: text, readOnly };
  }
}

export function inputProps(
  field: ValueField,
  state: FieldSnapshot<unknown>,
  id: string,
  issuesId: string,
): FieldInputProps {
  return {
    id,
    name: state.name,
    'aria-required': state.required || undefined,
    onChange: (event) => updateFieldFromControl(field, event.currentTarget),
    onBlur: (event) => afterPress(event, () => field.touch()),
    ...markProps(state.severity, issuesId),
    ...kindProps(field.kind, state),
  };
}

/** Props for the radio button or checkbox of one choice. */
export function choiceProps(
  field: ValueField,
  state: FieldSnapshot<unknown>,
  choice: ChoiceValue,
  issuesId: string,
): FieldInputProps {
  const isMultiple = field.kind === 'choices';
  const checked = chosenValues(state.value).includes(choice);

  function toggled(): unknown[] {
    const order = field.choices.map(({ value }): unknown => value);
    const others = chosenValues(field.value).filter((value) => value !== choice);
    // Sorted in the order of the choices, so that unticking and ticking again leaves the field clean.
    return checked ? others : [...others, choice].sort((first, second) => order.indexOf(first) - order.indexOf(second));
  }

  return {
    checked,
    name: state.name,
    type: isMultiple ? 'checkbox' : 'radio',
    value: String(choice),
    onChange() {
      if (!field.readOnly) field.setValue(isMultiple ? toggled() : choice);
    },
    onBlur(event) {
      if (event.relatedTarget?.getAttribute('name') !== state.name) afterPress(event, () => field.touch());
    },
    ...markProps(state.severity, issuesId),
  };
}
