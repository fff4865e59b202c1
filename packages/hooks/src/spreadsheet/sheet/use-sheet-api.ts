'use client';

import { selectCell } from '@rolltop/core/internal/spreadsheet';
import { useImperativeHandle, useMemo } from 'react';
import { useLatest } from '../../base/state/use-latest.js';
import type { Controls } from './input/controls.js';
import type { SpreadsheetApi } from './options.js';

export function useSheetApi(controls: Controls): SpreadsheetApi {
  const latest = useLatest(controls);
  const api = useMemo(
    (): SpreadsheetApi => ({
      scrollTo({ row, column }, options) {
        const { sheet, scroll } = latest.current;
        const place = {
          row: row === undefined ? undefined : (sheet.toViewRow(row) ?? undefined),
          column: column === undefined ? undefined : (sheet.toViewColumn(column) ?? undefined),
        };
        scroll.reveal(place, options?.align);
      },
      edit({ row, column }) {
        const { state, editing, select } = latest.current;
        const cell = state.anchorOf(state.row.check(row), state.column.check(column));
        const place = state.view.placeOf(cell);
        if (!place || !editing.commit()) return;
        select(selectCell(state.view, place), 'api');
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
  useImperativeHandle(controls.options.apiRef, () => api, [api]);
  return api;
}
