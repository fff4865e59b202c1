'use client';

import type { CellRange, SheetSelection } from '@rolltop/core';
import { assignSlots } from '@rolltop/core/internal/base';
import { contains, lastOf } from '@rolltop/core/internal/spreadsheet';
import { type CSSProperties, useMemo } from 'react';
import { useMemoByInputs, useMemoWithPrevious } from '../../../base/state/use-memo-with-previous.js';
import type { SheetEditing } from '../input/use-sheet-editing.js';
import type { SheetContext } from '../use-sheet-context.js';
import { cellsOf } from './cells.js';
import { headerOf } from './headers.js';
import { createCellStyler, dataFlag, LAYERS, rowHeaderStyle, mountLines } from './layout.js';
import type { SpreadsheetPartProps, SpreadsheetHeader, SpreadsheetRow } from './parts.js';
import { type SheetSizes } from './use-sheet-sizes.js';
import type { SheetViewport } from './use-sheet-viewport.js';

/** The headers and rows that a spreadsheet has to draw. */
export interface SpreadsheetParts {
  /** For the first child of the grid. Draw it even with no headers in it. */
  readonly headerRowProps: SpreadsheetPartProps;
  /** For the header above the row headers, which selects all. */
  readonly cornerProps: SpreadsheetPartProps | undefined;
  readonly headers: readonly SpreadsheetHeader[];
  /** The mounted rows, ordered by `slot`. The hook keeps their elements in reading order in the DOM. */
  readonly rows: readonly SpreadsheetRow[];
}

interface SheetPartsOptions {
  readonly context: SheetContext;
  readonly sizes: SheetSizes;
  readonly frames: SheetViewport['frames'];
  readonly selection: SheetSelection;
  readonly fillPreview: CellRange | undefined;
  readonly editing: SheetEditing;
  readonly fontSize: number;
}

/** Builds the headers and rows to draw. On a scroll, only the rows that enter the view are built. */
export function useSheetParts({
  context,
  sizes,
  frames,
  selection,
  fillPreview,
  editing,
  fontSize,
}: SheetPartsOptions): SpreadsheetParts {
  const { view, options, revision, translate } = context;
  const { active } = selection;
  const { headerHeight } = sizes;
  const rowHeaderWidth = sizes.column.sizes.sizeOf(0);
  const headerStyle = useMemo(() => rowHeaderStyle(rowHeaderWidth), [rowHeaderWidth]);
  const { from, to, shift, extent } = frames.column;
  const columns = useMemoByInputs([view, sizes.column, from, to, shift, active.column], () =>
    mountLines(context, 'column', sizes.column, frames.column, active.column),
  );
  const { outline, fillHandle, getRowPicker, getColumnPicker } = options;
  const inputs = [
    columns,
    revision,
    selection,
    fillPreview,
    translate,
    headerHeight,
    fontSize,
    outline,
    fillHandle,
    getRowPicker,
    getColumnPicker,
  ];
  const headers = useMemoByInputs(inputs, () => {
    const styleFor = createCellStyler(rowHeaderWidth);
    return headerHeight === 0
      ? []
      : columns.map((line) =>
          headerOf(
            context,
            selection,
            'column',
            line,
            styleFor(line.start, line.size, line.stickyOffset, headerHeight),
            fontSize,
          ),
        );
  });

  // `headers` is a new array whenever an input that all rows share has changed, so it tells if rows can be reused.
  const { rows } = useMemoWithPrevious<{ headers: unknown; rows: SpreadsheetRow[] }>((previous) => {
    const lines = view.isEmpty ? [] : mountLines(context, 'row', sizes.row, frames.row, active.row);
    const known = new Map(previous?.headers === headers ? previous.rows.map((row) => [row.id, row]) : []);
    const slots = assignSlots(
      previous?.rows.map((row) => [row.id, row.slot] as const) ?? [],
      lines.map(({ id }) => id),
    );
    const cellInputs = {
      context,
      sizes,
      selection,
      fillPreview,
      columns,
      fontSize,
      mountedRows: lines.map(({ viewIndex }) => viewIndex),
      edit: editing.edit,
      editor: editing.editor,
    };
    const activeBox = view.boxAt(active);
    let flowEnd = 0;
    const rows = lines.map((line, at): SpreadsheetRow => {
      const { id, viewIndex, start, size: height, stickyOffset } = line;
      const parts = view.parts.touching({ ...view.fullRange, row: viewIndex, rowCount: 1 });
      const row = known.get(id);
      const isActive = contains(activeBox, viewIndex, active.column);
      const isPlain = stickyOffset === undefined && parts.length === 0 && !isActive;
      if (isPlain && row?.props.style!.top === start && row.props.style.height === height) return row;

      const style: CSSProperties =
        stickyOffset === undefined
          ? { display: 'flex', position: 'absolute', left: 0, right: 0, top: start, height }
          : {
              display: 'flex',
              position: 'sticky',
              zIndex: LAYERS.frozenRow + Number(isActive && !!editing.open),
              top: headerHeight + stickyOffset,
              marginTop: start - flowEnd,
              height,
            };
      if (stickyOffset !== undefined) flowEnd = start + height;
      return {
        slot: slots[at]!,
        id,
        header: rowHeaderWidth > 0 ? headerOf(context, selection, 'row', line, headerStyle, fontSize) : undefined,
        cells: cellsOf(cellInputs, line, parts),
        props: {
          role: 'row',
          style,
          'aria-rowindex': viewIndex + (headerHeight > 0 ? 2 : 1),
          'data-index': viewIndex,
          'data-frozen': dataFlag(stickyOffset !== undefined),
        },
      };
    });
    return { headers, rows };
  });

  const hasHeaders = headerHeight > 0;
  const isAll = selection.ranges.some(
    (range) =>
      range.row + range.column === 0 &&
      contains(range, lastOf(view.fullRange, 'row'), lastOf(view.fullRange, 'column')),
  );
  return {
    headers,
    rows: rows.toSorted((a, b) => a.slot - b.slot),
    headerRowProps: {
      role: hasHeaders ? 'row' : undefined,
      'aria-rowindex': hasHeaders ? 1 : undefined,
      style: {
        display: 'flex',
        position: 'sticky',
        top: 0,
        zIndex: LAYERS.headerRow,
        minWidth: '100%',
        width: extent,
        height: headerHeight,
      },
    },
    cornerProps:
      hasHeaders && rowHeaderWidth > 0
        ? {
            role: 'columnheader',
            'aria-colindex': 1,
            'aria-selected': isAll,
            'data-part': 'corner',
            style: headerStyle,
            children: translate('spreadsheet.selectAll'),
          }
        : undefined,
  };
}
