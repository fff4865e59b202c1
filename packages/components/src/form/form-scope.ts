'use client';

import type { FieldSet } from '@rolltop/core';
import { createContext, useContext } from 'react';
import type { AnyFieldOptionsByName, ControlsByKind } from './field-options.js';

/** What a field takes from the form, group or row around it. */
export interface FormScope {
  /** Where names are looked up. */
  readonly set: FieldSet;
  readonly fields: AnyFieldOptionsByName | undefined;
  readonly controls: ControlsByKind | undefined;
  readonly labelPlacement: 'above' | 'beside';
  readonly disabled: boolean;
  readonly readOnly: boolean;
  /** The level of the next heading down. */
  readonly level: number;
}

export const FormScopeContext = /* @__PURE__ */ createContext<FormScope | undefined>(undefined);

export function useFormScope(): FormScope {
  const scope = useContext(FormScopeContext);
  if (!scope) throw new Error('Rolltop: a Field must stand inside a Form.');
  return scope;
}
