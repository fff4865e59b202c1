'use client';

import type { CellRange, SheetSelection } from '@rolltop/core';
import { assignSlots } from '@rolltop/core/internal/base';
import { holds, lastOf } from '@rolltop/core/internal/spreadsheet';
import { type CSSProperties, useMemo } from 'react';
import { useMemoByInputs, useMemoWithPrevious } from '../../../base/state/use-memo-with-previous.js';
import type { SheetEditing } from '../input/use-sheet-editing.js';
import type { Scene } from '../use-scene.js';
import { cellsOf } from './cells.js';
import { headerOf } from './headers.js';
import { cellPlacer, flag, LAYERS, leadStyle, mountLines } from './layout.js';
import type { Props, SpreadsheetHeader, SpreadsheetRow } from './parts.js';
import { type SheetSizes } from './use-sheet-sizes.js';
import type { SheetViewport } from './use-sheet-viewport.js';

export interface SheetParts {
  /** For the first child of the grid. Draw it even with no headers in it. */
  readonly headerRowProps: Props;
  /** For the header above the row headers, which selects all. */
  readonly cornerProps: Props | undefined;
  readonly headers: readonly SpreadsheetHeader[];
  /** In slot order. The hook keeps their elements in reading order. */
  readonly rows: readonly SpreadsheetRow[];
}

interface Drawn {
  readonly scene: Scene;
  readonly sizes: SheetSizes;
  readonly frames: SheetViewport['frames'];
  readonly selection: SheetSelection;
  readonly filling: CellRange | undefined;
  readonly editing: SheetEditing;
  readonly fontSize: number;
}

/** The headers and rows to draw. A scroll makes only the rows that enter. */
export function useSheetParts({ scene, sizes, frames, selection, filling, editing, fontSize }: Drawn): SheetParts {
  const { view, options, revision, translate } = scene;
  const { active } = selection;
  const { headerHeight } = sizes;
  const lead = sizes.column.sizes.sizeOf(0);
  const leading = useMemo(() => leadStyle(lead), [lead]);
  const { from, to, shift, extent } = frames.column;
  const columns = useMemoByInputs([view, sizes.column, from, to, shift, active.column], () =>
    mountLines(scene, 'column', sizes.column, frames.column, active.column),
  );
  const { outline, fillHandle, getRowPicker, getColumnPicker } = options;
  const inputs = [
    columns,
    revision,
    selection,
    filling,
    translate,
    headerHeight,
    fontSize,
    outline,
    fillHandle,
    getRowPicker,
    getColumnPicker,
  ];
  const headers = useMemoByInputs(inputs, () => {
    const place = cellPlacer(lead);
    return headerHeight === 0
      ? []
      : columns.map((line) =>
          headerOf(scene, selection, 'column', line, place(line.start, line.size, line.stop, headerHeight), fontSize),
        );
  });

  // `headers` is made anew whenever anything that all rows depend on has changed.
  const { rows } = useMemoWithPrevious<{ headers: unknown; rows: SpreadsheetRow[] }>((previous) => {
    const lines = view.isEmpty ? [] : mountLines(scene, 'row', sizes.row, frames.row, active.row);
    const known = new Map(previous?.headers === headers ? previous.rows.map((row) => [row.id, row]) : []);
    const slots = assignSlots(
      previous?.rows.map((row) => [row.id, row.slot] as const) ?? [],
      lines.map(({ id }) => id),
    );
    const around = {
      scene,
      sizes,
      selection,
      filling,
      columns,
      fontSize,
      rowPlaces: lines.map(({ place }) => place),
      edit: editing.edit,
      editor: editing.editor,
    };
    const activeBox = view.boxAt(active);
    let flowEnd = 0;
    const rows = lines.map((line, at): SpreadsheetRow => {
      const { id, place, start, size: height, stop } = line;
      const parts = view.parts.touching({ ...view.whole, row: place, rowCount: 1 });
      const row = known.get(id);
      const isActive = holds(activeBox, place, active.column);
      const isPlain = stop === undefined && parts.length === 0 && !isActive;
      if (isPlain && row?.props.style!.top === start && row.props.style.height === height) return row;

      const style: CSSProperties =
        stop === undefined
          ? { display: 'flex', position: 'absolute', left: 0, right: 0, top: start, height }
          : {
              display: 'flex',
              position: 'sticky',
              zIndex: LAYERS.frozenRow + Number(isActive && !!editing.open),
              top: headerHeight + stop,
              marginTop: start - flowEnd,
              height,
            };
      if (stop !== undefined) flowEnd = start + height;
      return {
        slot: slots[at]!,
        id,
        header: lead > 0 ? headerOf(scene, selection, 'row', line, leading, fontSize) : undefined,
        cells: cellsOf(around, line, parts),
        props: {
          role: 'row',
          style,
          'aria-rowindex': place + (headerHeight > 0 ? 2 : 1),
          'data-index': place,
          'data-frozen': flag(stop !== undefined),
        },
      };
    });
    return { headers, rows };
  });

  const hasHeaders = headerHeight > 0;
  const isAll = selection.ranges.some(
    (range) => range.row + range.column === 0 && holds(range, lastOf(view.whole, 'row'), lastOf(view.whole, 'column')),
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
      hasHeaders && lead > 0
        ? {
            role: 'columnheader',
            'aria-colindex': 1,
            'aria-selected': isAll,
            'data-part': 'corner',
            style: leading,
            children: translate('spreadsheet.selectAll'),
          }
        : undefined,
  };
}
