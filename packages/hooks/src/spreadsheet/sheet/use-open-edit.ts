'use client';

import type { CellPosition } from '@rolltop/core';
import type { SheetState } from '@rolltop/core/internal/spreadsheet';
import { useMemo, useRef, useState } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { CellDraft, CellEditor } from '../../collections/editing/cell-editor.js';
import type { SheetEditingReason } from './options.js';
import type { SheetContext } from './use-sheet-context.js';

/** An open edit. Its cell is stored by ids, so the edit stays with the cell when rows are inserted or sorted. */
export interface OpenEdit {
  readonly state: SheetState;
  readonly rowId: number;
  readonly columnId: number;
  readonly draft: CellDraft;
  /** The editor of the cell's type. Without one, the draft is plain text that the sheet parses. */
  readonly editor?: CellEditor;
  /** Whether the edit began by typing over the cell, in which case the arrow keys commit it. */
  readonly replacing?: boolean;
}

export interface OpenEditState {
  readonly open: OpenEdit | undefined;
  /** Returns the latest edit, including changes made in the current event that have not rendered yet. */
  current(): OpenEdit | undefined;
  set(open: OpenEdit | undefined): void;
  /** The model cell of `open`. */
  readonly cell: CellPosition | null;
  /** The model cell of `current()`. */
  currentCell(): CellPosition | null;
}

/** The model cell of an edit, unless it has been deleted. */
export function cellOf({ state, rowId, columnId }: OpenEdit): CellPosition | undefined {
  const cell = { row: state.row.indexOf(rowId), column: state.column.indexOf(columnId) };
  return cell.row < 0 || cell.column < 0 ? undefined : state.anchorOf(cell.row, cell.column);
}

function cellIn(state: SheetState, edit: OpenEdit | undefined): CellPosition | null {
  return (edit?.state === state && cellOf(edit)) || null;
}

export function useOpenEdit({ state, options }: SheetContext): OpenEditState {
  const [open, setOpen] = useState<OpenEdit>();
  const latest = useRef(open);
  const currentCell = useStableCallback(() => cellIn(state, latest.current));

  const reported = useRef<CellPosition | null>(null);
  const report = useStableCallback((reason: SheetEditingReason) => {
    const cell = currentCell();
    if (cell?.row === reported.current?.row && cell?.column === reported.current?.column) return;
    reported.current = cell;
    options.onEditingCellChange?.(cell, { reason: cell ? reason : 'end' });
  });
  const set = useStableCallback((next: OpenEdit | undefined) => {
    latest.current = next;
    setOpen(next);
    report('start');
  });

  const { row, column } = cellIn(state, open) ?? {};
  const cell = useMemo(() => (row === undefined || column === undefined ? null : { row, column }), [row, column]);
  useLayoutEffect(() => report('move'), [cell, report]);
  return { open, set, cell, currentCell, current: useStableCallback(() => latest.current) };
}
