'use client';

import type {
  ChoiceValue,
  Field,
  FieldDefinitions,
  FieldName,
  FieldSet,
  GroupField,
  ValueField,
  ViewModel,
} from '@rolltop/core';
import { type DefinitionAt, type FieldOf, maxSeverity, reuseIfEqual } from '@rolltop/core/internal/forms';
import { useId, useMemo } from 'react';
import { type IssuesProps, issuesProps } from '../../base/props/mark-props.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { useCancelOnUnmount, useProviderLanguage } from '../checks/use-model-lifecycle.js';
import { choiceProps, type FieldInputProps, type FieldSnapshot, inputProps } from './field-props.js';

export interface FieldResult<Value = unknown, Data = unknown> extends FieldSnapshot<Value> {
  /** The field itself, for `setValue`, `setText`, `touch` and `data`. */
  readonly field: ValueField<Value, Data>;
  /** For a `<select>` if the field has choices, and otherwise for an `<input>` or a `<textarea>`. */
  readonly inputProps: FieldInputProps;
  /** For the `<label>`. */
  readonly labelProps: { readonly htmlFor: string };
  /** For the element that lists the issues. */
  readonly issuesProps: IssuesProps;
  /** For the radio button or checkbox of one choice, in place of `inputProps`. */
  readonly getChoiceProps: (value: ChoiceValue) => FieldInputProps;
}

/** What `useField` returns for a field of this type. */
export type FieldResultFor<Found> =
  Found extends ValueField<infer Value, infer Data> ? FieldResult<Value, Data> : never;

function findField(source: ValueField | FieldSet, name: string | number | undefined): ValueField {
  const found = 'field' in source && name !== undefined ? source.field(name) : (source as Field);
  if (found.kind !== 'group' && found.kind !== 'list') return found;
  throw new TypeError(
    `Rolltop: useField needs a field with one value, not the ${found.kind} "${found.name}". Name a field inside it.`,
  );
}

/** The name is looked up on each change, because a path such as `lines.0.sku` reaches another field after a move. */
function createSnapshotReader(
  source: ValueField | FieldSet,
  path: string | number | undefined,
): () => { field: ValueField; state: FieldSnapshot<unknown> } {
  return reuseIfEqual(() => {
    const field = findField(source, path);
    const { name, label, text, value, choices, issues, dirty, touched, pending, required, hidden, readOnly } = field;
    const state = {
      name,
      label,
      text,
      value,
      choices,
      issues,
      dirty,
      touched,
      pending,
      required,
      hidden,
      readOnly,
      severity: maxSeverity(issues),
    };
    return { field, state };
  });
}

/** Connects one field of a view model, group or row to an input. Only changes to this field cause a render. */
export function useField<Fields extends FieldDefinitions, Name extends FieldName<Fields>>(
  model: ViewModel<Fields> | GroupField<Fields>,
  name: Name,
): FieldResultFor<FieldOf<DefinitionAt<Fields, Name>>>;
export function useField<Value, Data>(field: ValueField<Value, Data>): FieldResult<Value, Data>;
export function useField(source: ValueField | FieldSet, name?: string | number): unknown {
  const { field, state } = useObserved(useMemo(() => createSnapshotReader(source, name), [source, name]));
  const id = useId();
  useProviderLanguage(field);
  useCancelOnUnmount(field);

  return useMemo((): FieldResult => {
    const issuesId = `${id}-issues`;
    return {
      ...state,
      field,
      inputProps: inputProps(field, state, id, issuesId),
      labelProps: { htmlFor: id },
      issuesProps: issuesProps(state.severity, issuesId),
      getChoiceProps: (value) => choiceProps(field, state, value, issuesId),
    };
  }, [field, state, id]);
}
