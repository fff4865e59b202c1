import { type CellType, converters } from '@rolltop/core';
import type { CellEditor } from '@rolltop/hooks';
import { defineEditor } from '../../collections/editing/define-editor.js';
import { choice, date } from '../../collections/editing/editors.js';

/** For text and numbers. It grows with its text, which may have many lines. */
export const textEditor: CellEditor = /* @__PURE__ */ defineEditor({
  converter: /* @__PURE__ */ converters.text(),
  render: ({ text, setText, props }) => (
    <textarea
      className="rolltop-spreadsheet-textarea"
      rows={1}
      spellCheck={false}
      {...props}
      value={text}
      onChange={(event) => setText(event.target.value)}
    />
  ),
});

export function editorFor({ kind, choices }: CellType): CellEditor | undefined {
  if (choices) return choice(choices);
  return kind === 'date' ? date() : undefined;
}
