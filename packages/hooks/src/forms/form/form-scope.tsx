'use client';

import type { Field, FieldSet } from '@rolltop/core';
import { type NestedOptions, fieldOptionsAt } from '@rolltop/core/internal/forms';
import { createContext, type ReactNode, useCallback, useContext, useMemo } from 'react';
import { useObserved } from '../../base/signals/use-observed.js';

export interface FormScopeProviderProps {
  /** The view model, group or row where names are looked up. */
  of: { field(name: never): unknown };
  /** The options of its fields, by name. A group's or a list's own are under its `fields`. @defaultValue none */
  fields?: Readonly<Record<string, object | undefined>>;
  /** Whether no field inside can be used. @defaultValue false */
  disabled?: boolean;
  /** Whether no field inside can be changed. @defaultValue false */
  readOnly?: boolean;
  children?: ReactNode;
}

export interface ScopedFieldResult<Options> {
  readonly field: Field;
  /** The scope's options for the field, then its own. `disabled` and `readOnly` hold if the scope's do. */
  readonly options: Options & { readonly disabled: boolean; readonly readOnly: boolean };
}

const FormScopeContext = /* @__PURE__ */ createContext<FormScopeProviderProps | undefined>(undefined);

/** Makes a view model, a group or a row the place where `useScopedField` looks names up. */
export function FormScopeProvider({ of, fields, disabled, readOnly, children }: FormScopeProviderProps): ReactNode {
  const scope = useMemo(() => ({ of, fields, disabled, readOnly }), [of, fields, disabled, readOnly]);
  return <FormScopeContext.Provider value={scope}>{children}</FormScopeContext.Provider>;
}

/** The field that a name or a dotted path reaches in the scope around it. It does not render when the value changes. */
export function useScopedField<Options extends NestedOptions<Options>>(
  name: string,
  own: Options,
): ScopedFieldResult<Options> {
  const scope = useContext(FormScopeContext);
  if (!scope) {
    throw new Error('Rolltop: a Field must stand inside a Form, or useScopedField inside a FormScopeProvider.');
  }
  // A context has no type parameter. Names are checked at run time, and the options are those of the caller's skin.
  const { of: set, fields } = scope as { of: FieldSet; fields: NestedOptions<Options>['fields'] };
  // Observed, because a path such as `lines.0.price` reaches another field after a move.
  const field = useObserved(useCallback((): Field => set.field(name), [set, name]));
  // All that `own` has is in there, but for what is undefined.
  const options = fieldOptionsAt(fields, name, own) as Options;
  const disabled = Boolean(options.disabled || scope.disabled);
  const readOnly = Boolean(options.readOnly || scope.readOnly);
  return { field, options: { ...options, disabled, readOnly } };
}
