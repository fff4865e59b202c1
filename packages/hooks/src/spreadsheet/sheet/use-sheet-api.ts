'use client';

import { selectCell } from '@rolltop/core/internal/spreadsheet';
import { useImperativeHandle, useMemo } from 'react';
import { useLatest } from '../../base/state/use-latest.js';
import type { SheetViewport } from './drawing/use-sheet-viewport.js';
import type { SheetEditing } from './input/use-sheet-editing.js';
import type { SheetFocus } from './input/use-sheet-focus.js';
import type { SheetSizing } from './input/use-sheet-sizing.js';
import type { SpreadsheetApi } from './options.js';
import type { SheetContext } from './use-sheet-context.js';
import type { SheetSelectionState } from './use-sheet-selection.js';

interface SheetApiOptions {
  readonly context: SheetContext;
  readonly select: SheetSelectionState['select'];
  readonly editing: SheetEditing;
  readonly focus: SheetFocus;
  readonly scroll: SheetViewport;
  readonly sizing: SheetSizing;
}

export function useSheetApi(apiOptions: SheetApiOptions): SpreadsheetApi {
  const latest = useLatest(apiOptions);
  const api = useMemo(
    (): SpreadsheetApi => ({
      scrollTo({ row, column }, options) {
        const { context, scroll } = latest.current;
        const { sheet } = context;
        const position = {
          row: row === undefined ? undefined : (sheet.toViewRow(row) ?? undefined),
          column: column === undefined ? undefined : (sheet.toViewColumn(column) ?? undefined),
        };
        scroll.reveal(position, options?.align);
      },
      edit({ row, column }) {
        const { context, editing, select } = latest.current;
        const { state } = context;
        const cell = state.anchorOf(state.row.check(row), state.column.check(column));
        const position = state.view.viewPositionOf(cell);
        if (!position || !editing.commit()) return;
        select(selectCell(state.view, position), 'api');
        editing.begin(cell);
      },
      commit: () => latest.current.editing.commit(),
      cancel: () => latest.current.editing.cancel(),
      getEditingCell: () => latest.current.editing.currentCell(),
      focus: () => latest.current.focus.enter(),
      getScrollOffset: () => latest.current.scroll.getOffset(),
      setScrollOffset: (offset) => latest.current.scroll.setOffset(offset),
      fitRows: (rows) => latest.current.sizing.fit('row', rows),
      fitColumns: (columns) => latest.current.sizing.fit('column', columns),
      levelRows: () => latest.current.sizing.level(),
      resetRows: () => latest.current.sizing.reset(),
    }),
    [latest],
  );
  useImperativeHandle(apiOptions.context.options.apiRef, () => api, [api]);
  return api;
}
