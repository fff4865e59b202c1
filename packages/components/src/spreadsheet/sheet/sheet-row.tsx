'use client';

import { type SpreadsheetCell, type SpreadsheetRow, usePopup } from '@rolltop/hooks';
import { memo, type ReactNode, useState } from 'react';
import { textEditor } from './sheet-editors.js';
import { FilterButton, Header } from './sheet-header.js';

export type SheetRenderers = Readonly<
  Record<string, (cell: Pick<SpreadsheetCell, 'value' | 'text' | 'row' | 'column'>) => ReactNode>
>;

interface RowProps {
  row: SpreadsheetRow;
  renderers: SheetRenderers | undefined;
  /** Whether it has the active cell, and the sheet has focus. */
  focused: boolean;
}

/** A screen reader has the note from the cell, so this is for the eye alone. */
function Note({ text }: { text: string }): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const { popupProps } = usePopup({ anchor, placement: 'end-start', gap: 6 });
  return (
    <span className="rolltop-spreadsheet-note-anchor" ref={setAnchor} aria-hidden>
      <span className="rolltop-popup-surface rolltop-spreadsheet-note" {...popupProps}>
        {text}
      </span>
    </span>
  );
}

function Rendered({ cell, render }: { cell: SpreadsheetCell; render: SheetRenderers[string] }): ReactNode {
  return render(cell);
}

function drawCell(cell: SpreadsheetCell, { row, renderers, focused }: RowProps): ReactNode {
  const { text, renderer, edit, filter, checkboxProps, fillHandleProps, note } = cell;
  const className = cell.className ? `rolltop-spreadsheet-cell ${cell.className}` : 'rolltop-spreadsheet-cell';
  const render = renderers && renderer && Object.hasOwn(renderers, renderer) ? renderers[renderer] : undefined;
  if (!render && !edit && !filter && !checkboxProps && !fillHandleProps) {
    return (
      <div key={cell.key} className={className} {...cell.props}>
        {text}
      </div>
    );
  }
  return (
    <div key={cell.key} className={className} data-parts="" {...cell.props}>
      <span className="rolltop-spreadsheet-content">
        {render ? (
          <Rendered key={row.id} cell={cell} render={render} />
        ) : checkboxProps ? (
          <input className="rolltop-checkbox-input" {...checkboxProps} />
        ) : (
          text
        )}
      </span>
      {filter && <FilterButton {...filter} />}
      {edit && (cell.editor ?? textEditor).render(edit)}
      {edit && !edit.draft && focused && note && <Note text={note} />}
      {fillHandleProps && <span className="rolltop-spreadsheet-fill" {...fillHandleProps} />}
    </div>
  );
}

export const Row = /* @__PURE__ */ memo(function Row(props: RowProps) {
  const { row } = props;
  return (
    <div className="rolltop-spreadsheet-row" {...row.props}>
      {row.header && <Header header={row.header} />}
      {row.cells.map((cell) => drawCell(cell, props))}
    </div>
  );
});
