import type { CellPosition, CellRange, SheetSelection } from '@rolltop/core';
import { type AxisName, contains, lastOf, union, withSpan } from '@rolltop/core/internal/spreadsheet';
import type { PointerEvent } from 'react';
import { scaleOf } from '../../../base/drag/scale.js';
import type { TrackPointerOptions } from '../../../base/drag/track-pointer.js';
import { isCommand, isRightToLeft } from '../../../base/keyboard/keys.js';
import type { SheetViewport } from '../drawing/use-sheet-viewport.js';
import type { SheetResize } from '../options.js';
import type { SheetContext } from '../use-sheet-context.js';
import type { SheetNotices } from '../use-sheet-notices.js';
import type { SheetSelectionState } from '../use-sheet-selection.js';
import { headerAxisOf, type SheetTarget } from './targets.js';
import { clampLineSize } from './use-sheet-sizing.js';

export function selectingDrag(
  { select }: SheetSelectionState,
  scroll: SheetViewport,
  target: SheetTarget,
  selectionAt: (to?: CellPosition) => SheetSelection,
): TrackPointerOptions {
  return {
    longPress: true,
    autoScroll: () => scroll.autoScroll(headerAxisOf(target)),
    onStart: () => select(selectionAt(), 'pointer'),
    onMove: (point) => select(selectionAt(scroll.positionAt(point)), 'pointer'),
  };
}

/** Resizes the line that `start` describes. `onPreview` gets `undefined` when the drag ends. */
export function resizingDrag(
  { zoom, options }: SheetContext,
  start: SheetResize,
  event: PointerEvent,
  { onPreview, onCommit }: { onPreview: (resize?: SheetResize) => void; onCommit: (size: number) => void },
): TrackPointerOptions {
  const { axis, index } = start;
  const { clientX, clientY } = event;
  const sign = isRightToLeft(event.currentTarget) ? -1 : 1;
  const scale = scaleOf(event.currentTarget);
  let { size } = start;
  return {
    threshold: 2,
    onMove({ x, y }) {
      const distance = axis === 'row' ? (y - clientY) / scale.y : ((x - clientX) * sign) / scale.x;
      size = clampLineSize(start.size + distance / zoom);
      onPreview({ axis, index, size });
      options.onResize?.({ axis, index, size });
    },
    onEnd() {
      onPreview();
      onCommit(size);
    },
    onCancel: () => onPreview(),
  };
}

/** `source` stretched to `to`, along the axis on which `to` lies further outside `source`. */
function fillTarget(source: CellRange, to: CellPosition): CellRange {
  const outside = (name: AxisName): number => Math.max(source[name] - to[name], to[name] - lastOf(source, name));
  const name = outside('row') >= outside('column') ? 'row' : 'column';
  return contains(source, to.row, to.column) ? source : union(source, withSpan(source, name, [to[name], 1]));
}

export function fillingDrag(
  { sheet, state, view }: SheetContext,
  { selection, select }: SheetSelectionState,
  scroll: SheetViewport,
  notices: SheetNotices,
  onPreview: (range?: CellRange) => void,
): TrackPointerOptions {
  const source = selection.ranges[0]!;
  return {
    threshold: 2,
    autoScroll: () => scroll.autoScroll(),
    onMove: (point) => onPreview(fillTarget(source, scroll.positionAt(point))),
    onEnd(point, event) {
      onPreview();
      if (state.view !== view) return;
      const target = fillTarget(source, scroll.positionAt(point));
      const { row, column } = view.modelCellAt(source);
      // Ctrl inverts the default: a lone number counts up, and a series is copied.
      const isLoneNumber = source.rowCount * source.columnCount === 1 && typeof state.valueAt(row, column) === 'number';
      const invertedMode = isLoneNumber ? 'series' : 'copy';
      notices.showOutcome(sheet.fill(source, target, isCommand(event) ? invertedMode : 'auto'));
      select({ ...selection, ranges: [target] }, 'pointer');
    },
    onCancel: () => onPreview(),
  };
}
