'use client';

import type { Field, FieldSet } from '@rolltop/core';
import { fieldOptionsAt, type NestedFieldOptions } from '@rolltop/core/internal/forms';
import { createContext, type ReactNode, useCallback, useContext, useMemo } from 'react';
import { useObserved } from '../../base/signals/use-observed.js';

export interface FormScopeProviderProps {
  /** The view model, group or row where names are looked up. */
  of: { field(name: never): unknown };
  /** Options by field name. Those of nested fields go under their group's or list's `fields`. @defaultValue none */
  fields?: Readonly<Record<string, object | undefined>>;
  /** Whether every field inside is disabled. @defaultValue false */
  disabled?: boolean;
  /** Whether every field inside is read-only. @defaultValue false */
  readOnly?: boolean;
  children?: ReactNode;
}

export interface ScopedFieldResult<Options> {
  readonly field: Field;
  /** The scope's options for the field, overridden by its own. A disabled or read-only scope always wins. */
  readonly options: Options & { readonly disabled: boolean; readonly readOnly: boolean };
}

const FormScopeContext = /* @__PURE__ */ createContext<FormScopeProviderProps | undefined>(undefined);

/** Makes a view model, a group or a row the place where `useScopedField` looks names up. */
export function FormScopeProvider({ of, fields, disabled, readOnly, children }: FormScopeProviderProps): ReactNode {
  const scope = useMemo(() => ({ of, fields, disabled, readOnly }), [of, fields, disabled, readOnly]);
  return <FormScopeContext.Provider value={scope}>{children}</FormScopeContext.Provider>;
}

/** Looks up a field by name or dotted path in the nearest scope. A change of the value causes no render. */
export function useScopedField<Options extends NestedFieldOptions<Options>>(
  name: string,
  own: Options,
): ScopedFieldResult<Options> {
  const scope = useContext(FormScopeContext);
  if (!scope) {
    throw new Error('Rolltop: a Field must stand inside a Form, or useScopedField inside a FormScopeProvider.');
  }
  // A context has no type parameter. Names are checked at run time, and the options are those of the caller's skin.
  const { of: set, fields } = scope as { of: FieldSet; fields: NestedFieldOptions<Options>['fields'] };
  // Observed, because a path such as `lines.0.price` reaches another field after a move.
  const field = useObserved(useCallback((): Field => set.field(name), [set, name]));
  // The result has every member of `own` that is defined, so the cast is safe.
  const options = fieldOptionsAt(fields, name, own) as Options;
  const disabled = Boolean(options.disabled || scope.disabled);
  const readOnly = Boolean(options.readOnly || scope.readOnly);
  return { field, options: { ...options, disabled, readOnly } };
}
