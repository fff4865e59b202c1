import type { Choice, ChoiceValue, ValueField } from '@rolltop/core';
import type { Issue, Severity } from '@rolltop/validation';
import type { ChangeEvent, FocusEvent } from 'react';
import { afterPress } from '../../base/focus/after-press.js';
import { type MarkProps, markProps } from '../../base/props/mark-props.js';

/** A field as of one render. */
export interface FieldSnapshot<Value> {
  readonly name: string;
  readonly label: string;
  readonly text: string;
  readonly value: Value;
  readonly choices: readonly Choice[];
  /** The issues to show now. */
  readonly issues: readonly Issue[];
  /** That of the gravest issue that shows. */
  readonly severity: Severity | undefined;
  readonly dirty: boolean;
  readonly touched: boolean;
  readonly pending: boolean;
  readonly required: boolean;
  readonly hidden: boolean;
  readonly readOnly: boolean;
}

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** For a `<select>` if the field has choices, and otherwise for an `<input>` or a `<textarea>`. */
export interface FieldInputProps extends MarkProps {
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
  readonly onChange: (event: ChangeEvent<Control>) => void;
  readonly onBlur: (event: FocusEvent<Control>) => void;
}

const chosenIn = (value: unknown): unknown[] => (value === null ? [] : [value].flat());

function readControl(field: ValueField, control: Control): void {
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
      return { value: chosenIn(value).map(String), multiple: true, ...locked };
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
    onChange: (event) => readControl(field, event.currentTarget),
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
  const isMany = field.kind === 'choices';
  const checked = chosenIn(state.value).includes(choice);

  function toggled(): unknown[] {
    const order = field.choices.map(({ value }): unknown => value);
    const others = chosenIn(field.value).filter((value) => value !== choice);
    // In the order of the choices, so that unticking and ticking again is no change.
    return checked ? others : [...others, choice].sort((first, second) => order.indexOf(first) - order.indexOf(second));
  }

  return {
    checked,
    name: state.name,
    type: isMany ? 'checkbox' : 'radio',
    value: String(choice),
    onChange() {
      if (!field.readOnly) field.setValue(isMany ? toggled() : choice);
    },
    onBlur(event) {
      if (event.relatedTarget?.getAttribute('name') !== state.name) afterPress(event, () => field.touch());
    },
    ...markProps(state.severity, issuesId),
  };
}
