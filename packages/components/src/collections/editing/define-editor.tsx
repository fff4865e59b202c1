import type { Converter } from '@rolltop/core';
import type { CellEditor, EditorControl } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { EditorBox } from './editor-box.js';

export interface EditorDefinition<Value> {
  /** Writes the value for the cell and the clipboard, and reads what is typed. */
  readonly converter: Converter<Value>;
  /** Shows in every row in place of the value. @defaultValue false */
  readonly alwaysOpen?: boolean;
  /** Edits a text that has several lines in a `<textarea>`, in place of the control. @defaultValue false */
  readonly keepsLines?: boolean;
  /** Renders the control. To use hooks, return a component that calls them. */
  readonly render: (control: EditorControl<Value>) => ReactNode;
}

/** Makes a cell editor from any control. Rolltop handles the keys, focus, validation and error message. */
export function defineEditor<Value>({ alwaysOpen, ...box }: EditorDefinition<Value>): CellEditor<Value> {
  return { converter: box.converter, alwaysOpen, render: (edit) => <EditorBox {...box} edit={edit} /> };
}
