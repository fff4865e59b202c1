'use client';

import { createContext } from 'react';
import type { ControlsByKind } from './field-options.js';

/** How the form, group or section around a field has it drawn. */
export interface FormLook {
  readonly controls?: ControlsByKind;
  readonly labelPlacement: 'above' | 'beside';
  /** The level of the next heading down. */
  readonly level: number;
}

export const FormLookContext = /* @__PURE__ */ createContext<FormLook>({ labelPlacement: 'above', level: 3 });
