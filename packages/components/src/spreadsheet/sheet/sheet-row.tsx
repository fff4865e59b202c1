'use client';

import { type SpreadsheetCell, type SpreadsheetRow, usePopup } from '@rolltop/hooks';
import { memo, type ReactNode, useState } from 'react';
import { textEditor } from './sheet-editors.js';
import { FilterButton, SheetHeader } from './sheet-header.js';

/** Functions that draw a cell's content, by the name in the cell's `renderer` setting. */
export type SheetRenderers = Readonly<
  Record<string, (cell: Pick<SpreadsheetCell, 'value' | 'text' | 'row' | 'column'>) => ReactNode>
>;

interface SheetRowProps {
  row: SpreadsheetRow;
  renderers: SheetRenderers | undefined;
  /** Whether the row has the active cell, and the sheet has focus. */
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

function CustomCellContent({ cell, render }: { cell: SpreadsheetCell; render: SheetRenderers[string] }): ReactNode {
  return render(cell);
}

function drawCell(cell: SpreadsheetCell, { row, renderers, focused }: SheetRowProps): ReactNode {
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
  let content: ReactNode = text;
  if (render) content = <CustomCellContent key={row.id} cell={cell} render={render} />;
  else if (checkboxProps) content = <input className="rolltop-checkbox-input" {...checkboxProps} />;
  return (
    <div key={cell.key} className={className} data-parts="" {...cell.props}>
      <span className="rolltop-spreadsheet-content">{content}</span>
      {filter && <FilterButton {...filter} />}
      {edit && (cell.editor ?? textEditor).render(edit)}
      {edit && !edit.draft && focused && note && <Note text={note} />}
      {fillHandleProps && <span className="rolltop-spreadsheet-fill" {...fillHandleProps} />}
    </div>
  );
}

export const SheetRow = /* @__PURE__ */ memo(function SheetRow(props: SheetRowProps) {
  const { row } = props;
  return (
    <div className="rolltop-spreadsheet-row" {...row.props}>
      {row.header && <SheetHeader header={row.header} />}
      {row.cells.map((cell) => drawCell(cell, props))}
    </div>
  );
});
