'use client';

import type { CellPosition } from '@rolltop/core';
import type { SheetState } from '@rolltop/core/internal';
import { useRef, useState } from 'react';
import type { CellDraft, CellEditor } from '../editing/cell-editor.js';
import { useCommand } from '../state/use-latest.js';

/** An edit under way. It is held by ids, so it stays with its cell when rows are inserted or sorted. */
export interface OpenEdit {
  readonly state: SheetState;
  readonly rowId: number;
  readonly columnId: number;
  readonly draft: CellDraft;
  /** The type's own editor. Without one, the draft is text for the sheet to read. */
  readonly editor?: CellEditor;
  /** Whether it began by typing over the cell, in which case arrows end it. */
  readonly replacing?: boolean;
}

export interface Drafting {
  readonly open: OpenEdit | undefined;
  /** The edit with the changes of the current event. */
  current(): OpenEdit | undefined;
  set(open: OpenEdit | undefined): void;
}

/** The model cell of an edit, unless it has been deleted. */
export function cellOf({ state, rowId, columnId }: OpenEdit): CellPosition | undefined {
  const cell = { row: state.row.indexOf(rowId), column: state.column.indexOf(columnId) };
  return cell.row < 0 || cell.column < 0 ? undefined : state.anchorOf(cell.row, cell.column);
}

export function useOpenEdit(): Drafting {
  const [open, setOpen] = useState<OpenEdit>();
  const latest = useRef(open);
  const set = useCommand((next: OpenEdit | undefined) => setOpen((latest.current = next)));
  return { open, set, current: useCommand(() => latest.current) };
}
