'use client';

import type { CellPosition, SheetSelection } from '@rolltop/core';
import {
  cycleActiveCell,
  fitSelection,
  neighbour,
  sameRange,
  sameSelection,
  selectCell,
  type SheetState,
  type SheetView,
} from '@rolltop/core/internal/spreadsheet';
import { useRef } from 'react';
import { useControllable } from '../../base/state/use-controllable.js';
import { useMemoWithPrevious } from '../../base/state/use-memo-with-previous.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { SheetSelectionReason } from './options.js';
import { cellOf, type OpenEdit } from './use-open-edit.js';
import type { SheetContext } from './use-sheet-context.js';

export interface SheetSelectionState {
  readonly selection: SheetSelection;
  select(selection: SheetSelection, reason: SheetSelectionReason): void;
  /** Keeps the selection on a cell that has just been saved, though a listener may have moved its row. */
  followEditedCell(edit: OpenEdit): void;
  /** Returns the latest selection, including a move by a save in the current event that has not rendered yet. */
  currentSelection(): SheetSelection;
  /** Moves as Enter or Tab does. Returns the new active cell, or `undefined` where Tab runs off the sheet. */
  advance(key: 'enter' | 'tab', step: 1 | -1): CellPosition | undefined;
}

const FIRST_CELL: SheetSelection = { active: { row: 0, column: 0 }, ranges: [] };

/** Fits the selection to the view. While a cell is being edited, the selection follows that cell if it moves. */
function resolve(state: SheetState, given: SheetSelection, open: OpenEdit | undefined): SheetSelection {
  const { view } = state;
  if (view.isEmpty) return { ...FIRST_CELL, ranges: [] };
  const fitted = fitSelection(view, given);
  const edited = open?.state === state ? cellOf(open) : undefined;
  const source = view.modelCellAt(fitted.active);
  if (!edited || (edited.row === source.row && edited.column === source.column)) return fitted;
  const position = view.viewPositionOf(edited);
  return position ? selectCell(view, position) : fitted;
}

export function useSheetSelection(context: SheetContext, open: OpenEdit | undefined): SheetSelectionState {
  const { options, state } = context;
  const [given, setGiven] = useControllable(
    options.selection,
    options.defaultSelection ?? FIRST_CELL,
    options.onSelectionChange,
  );
  const resolved = resolve(state, given, open);
  const selection = useMemoWithPrevious<SheetSelection>((previous) =>
    previous && sameSelection(previous, resolved) ? previous : resolved,
  );
  /** The column in which a run of Tab presses began. Enter returns to it. */
  const tabbedFrom = useRef<number>(undefined);

  const select = useStableCallback((next: SheetSelection, reason: SheetSelectionReason) => {
    const { view } = state;
    if (view.isEmpty) return;
    const fitted = fitSelection(view, next);
    if (sameSelection(fitted, fitSelection(view, given))) return;
    tabbedFrom.current = undefined;
    setGiven(fitted, { reason });
  });

  /**
   * Records where a save has moved the selection, so that code later in the same event sees it before the next render.
   */
  const followed = useRef<{ from: SheetSelection; to: SheetSelection; view: SheetView }>(undefined);
  const followEditedCell = useStableCallback((edit: OpenEdit) => {
    const to = resolve(state, selection, edit);
    const home = tabbedFrom.current;
    followed.current = { from: selection, to, view: context.view };
    select(to, 'edit');
    tabbedFrom.current = home;
  });
  const currentSelection = useStableCallback(() => {
    const last = followed.current;
    return last?.from === selection && last.view === context.view ? last.to : selection;
  });

  const advance = useStableCallback((key: 'enter' | 'tab', step: 1 | -1) => {
    const { view } = state;
    const { active, ranges } = fitSelection(view, currentSelection());
    const direction = [key === 'tab' ? 'column' : 'row', step] as const;
    if (ranges.length > 1 || !sameRange(ranges[0]!, view.boxAt(active))) {
      const next = cycleActiveCell(view, { active, ranges }, direction);
      select(next, 'keyboard');
      return next.active;
    }
    const home = tabbedFrom.current ?? active.column;
    const from = key === 'enter' && step > 0 ? { row: active.row, column: home } : active;
    let next = neighbour(view, from, direction);
    if (key === 'enter') next ??= from;
    const wraps = !next && active.row + step >= 0 && active.row + step < view.row.length;
    if (wraps) next = { row: active.row + step, column: step > 0 ? 0 : view.column.length - 1 };
    if (!next) return undefined;
    select(selectCell(view, next), 'keyboard');
    tabbedFrom.current = key === 'tab' && !wraps ? home : undefined;
    return next;
  });

  return { selection, select, followEditedCell, currentSelection, advance };
}
