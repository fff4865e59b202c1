import type { CellPosition, CellRange, SheetSelection } from '@rolltop/core';
import {
  across,
  type AxisName,
  cellRange,
  deselect,
  holds,
  lastOf,
  spansAll,
  union,
  withSpan,
} from '@rolltop/core/internal/spreadsheet';
import type { PointerEvent } from 'react';
import type { GestureOptions } from '../../../base/drag/gesture.js';
import { scaleOf } from '../../../base/drag/scale.js';
import { isCommand, isRightToLeft } from '../../../base/keyboard/keys.js';
import type { SheetResize } from '../options.js';
import { type Controls, selectedLines } from './controls.js';
import type { SheetTarget } from './targets.js';
import { fitSize } from './use-sheet-sizing.js';

/** The axis of the header that was pressed, or `undefined` for a cell. */
export const headerAxisOf = ({ row, column }: SheetTarget): AxisName | undefined =>
  row === undefined ? 'column' : column === undefined ? 'row' : undefined;

/** The model lines that go along with the one at `place`: all the selected whole ones, if it is among them. */
export function linesWith(controls: Controls, name: AxisName, place: number): number[] {
  const { view, selection } = controls;
  const ranges = selection.ranges.filter((range) => spansAll(view, range, across(name)));
  const isAmong = ranges.some((range) => range[name] <= place && place <= lastOf(range, name));
  return isAmong ? selectedLines(controls, { ...selection, ranges }, name) : [view[name].at(place)];
}

/** Whether the cell that was pressed is selected, or for a header, its whole line. */
export function isSelected({ view, selection }: Controls, target: SheetTarget): boolean {
  const axis = headerAxisOf(target);
  return selection.ranges.some(
    (range) => holds(range, target.row ?? 0, target.column ?? 0) && (!axis || spansAll(view, range, across(axis))),
  );
}

/** Gives the selection for each place that a press on `target` is dragged to. */
export function selectionFrom(
  controls: Controls,
  target: SheetTarget,
  keys: Pick<PointerEvent, 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>,
): (to?: CellPosition) => SheetSelection {
  const { view, selection, scroll, sizes } = controls;
  const axis = headerAxisOf(target);
  const { top, start } = scroll.getOffset();
  // As in Excel, a whole line's active cell is its first that shows.
  const row =
    target.row ?? (top > 0 ? sizes.row.sizes.indexAt(top + sizes.row.sizes.startOf(sizes.row.frozen.length)) + 1 : 0);
  const column =
    target.column ??
    (start > 0 ? sizes.column.sizes.indexAt(start + sizes.column.sizes.startOf(sizes.column.frozen.length)) : 0);
  const active = keys.shiftKey ? selection.active : { row, column };
  const others = keys.shiftKey ? selection.ranges.slice(0, -1) : isCommand(keys) ? selection.ranges : [];
  const removes = isCommand(keys) && !keys.shiftKey && isSelected(controls, target);
  return (to = { row, column }) => {
    const box = union(cellRange(active), cellRange(to));
    const range = axis ? withSpan(box, across(axis), [0, view[across(axis)].length]) : box;
    if (removes) return deselect(view, selection, range) ?? { active, ranges: [range] };
    return { active, ranges: [...others, range] };
  };
}

export function selectingDrag(controls: Controls, target: SheetTarget, event: PointerEvent): GestureOptions {
  const { scroll, select } = controls;
  const selectionAt = selectionFrom(controls, target, event);
  return {
    longPress: true,
    autoScroll: () => scroll.autoScroll(headerAxisOf(target)),
    onStart: () => select(selectionAt(), 'pointer'),
    onMove: (point) => select(selectionAt(scroll.placeAt(point)), 'pointer'),
  };
}

export function resizingDrag(
  controls: Controls,
  target: SheetTarget,
  event: PointerEvent,
  preview: (resize?: SheetResize) => void,
): GestureOptions {
  const { view, sizes, sizing, zoom, options } = controls;
  const axis = headerAxisOf(target)!;
  const index = view[axis].at(target[axis]!);
  const from = sizes[axis].sizeOf(index);
  const { clientX, clientY } = event;
  const sign = isRightToLeft(event.currentTarget) ? -1 : 1;
  const scale = scaleOf(event.currentTarget);
  let size = from;
  return {
    threshold: 2,
    onMove({ x, y }) {
      size = fitSize(from + (axis === 'row' ? (y - clientY) / scale.y : ((x - clientX) * sign) / scale.x) / zoom);
      preview({ axis, index, size });
      options.onResize?.({ axis, index, size });
    },
    onEnd() {
      preview();
      sizing.resize(axis, new Map(linesWith(controls, axis, target[axis]!).map((line) => [line, size])));
    },
    onCancel: () => preview(),
  };
}

/** `source` stretched to `to` along the axis on which that lies further outside it. */
function fillTarget(source: CellRange, to: CellPosition): CellRange {
  const outside = (name: AxisName): number => Math.max(source[name] - to[name], to[name] - lastOf(source, name));
  const name = outside('row') >= outside('column') ? 'row' : 'column';
  return holds(source, to.row, to.column) ? source : union(source, withSpan(source, name, [to[name], 1]));
}

export function fillingDrag(controls: Controls, preview: (range?: CellRange) => void): GestureOptions {
  const { sheet, state, view, selection, scroll, select, tell } = controls;
  const source = selection.ranges[0]!;
  return {
    threshold: 2,
    autoScroll: () => scroll.autoScroll(),
    onMove: (point) => preview(fillTarget(source, scroll.placeAt(point))),
    onEnd(point, event) {
      preview();
      if (state.view !== view) return;
      const target = fillTarget(source, scroll.placeAt(point));
      const { row, column } = view.sourceAt(source);
      // Ctrl asks for the other thing: a lone number counts up, and a series is copied.
      const isLoneNumber = source.rowCount * source.columnCount === 1 && typeof state.valueAt(row, column) === 'number';
      tell(sheet.fill(source, target, !isCommand(event) ? 'auto' : isLoneNumber ? 'series' : 'copy'));
      select({ ...selection, ranges: [target] }, 'pointer');
    },
    onCancel: () => preview(),
  };
}
