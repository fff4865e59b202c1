import type { Converter } from '@rolltop/core';
import type { CellEditor, EditorControl } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { EditorBox } from './editor-box.js';

export interface EditorDefinition<Value> {
  /** Writes the value for the cell and the clipboard, and reads what is typed. */
  readonly converter: Converter<Value>;
  /** Shows in every row in place of the value. @defaultValue false */
  readonly alwaysOpen?: boolean;
  /** Draws the control. Hooks belong in a component that it returns. */
  readonly render: (control: EditorControl<Value>) => ReactNode;
}

/** Makes a cell editor of any control. The keys, focus, rules and messages come with it. */
export function defineEditor<Value>({ converter, alwaysOpen, render }: EditorDefinition<Value>): CellEditor<Value> {
  return { converter, alwaysOpen, render: (edit) => <EditorBox edit={edit} converter={converter} render={render} /> };
}
