'use client';

import { createContext } from 'react';
import type { ControlsByKind } from './field-options.js';

/** The display settings that a field inherits from the enclosing form, group or section. */
export interface InheritedFormLook {
  readonly controls?: ControlsByKind;
  readonly labelPlacement: 'above' | 'beside';
  /** The heading level for a section at this depth. */
  readonly level: number;
}

export const FormLookContext = /* @__PURE__ */ createContext<InheritedFormLook>({ labelPlacement: 'above', level: 3 });
