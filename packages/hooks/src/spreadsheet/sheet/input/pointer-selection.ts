import type { CellPosition, CellRange, SheetSelection } from '@rolltop/core';
import {
  cellRange,
  contains,
  crossAxis,
  deselect,
  type SheetView,
  spansAll,
  union,
  withSpan,
} from '@rolltop/core/internal/spreadsheet';
import type { PointerEvent } from 'react';
import { isCommand } from '../../../base/keyboard/keys.js';
import type { DrawnLines, SheetSizes } from '../drawing/use-sheet-sizes.js';
import type { SheetOffset } from '../options.js';
import { headerAxisOf, type SheetTarget } from './targets.js';

type ModifierKeys = Pick<PointerEvent, 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** Whether the cell that was pressed is selected, or for a header, its whole line. */
export function isTargetSelected(view: SheetView, selection: SheetSelection, target: SheetTarget): boolean {
  const axis = headerAxisOf(target);
  return selection.ranges.some(
    (range) =>
      contains(range, target.row ?? 0, target.column ?? 0) && (!axis || spansAll(view, range, crossAxis(axis))),
  );
}

/** The cell that a press on `target` makes active. For a header it is the first cell on screen, as in Excel. */
function pressedCell(target: SheetTarget, sizes: SheetSizes, { top, start }: SheetOffset): CellPosition {
  const lineAfterFrozen = ({ sizes, frozen }: DrawnLines, offset: number): number =>
    sizes.indexAt(offset + sizes.startOf(frozen.length));
  return {
    row: target.row ?? (top > 0 ? lineAfterFrozen(sizes.row, top) + 1 : 0),
    column: target.column ?? (start > 0 ? lineAfterFrozen(sizes.column, start) : 0),
  };
}

/** Returns a function that gives the selection for a press on `target`, or for dragging that press to a cell. */
export function selectionForPress(
  {
    view,
    selection,
    sizes,
    offset,
  }: { view: SheetView; selection: SheetSelection; sizes: SheetSizes; offset: SheetOffset },
  target: SheetTarget,
  keys: ModifierKeys,
): (to?: CellPosition) => SheetSelection {
  const axis = headerAxisOf(target);
  const pressed = pressedCell(target, sizes, offset);
  const active = keys.shiftKey ? selection.active : pressed;
  let others: readonly CellRange[] = [];
  if (keys.shiftKey) others = selection.ranges.slice(0, -1);
  else if (isCommand(keys)) others = selection.ranges;
  const deselects = isCommand(keys) && !keys.shiftKey && isTargetSelected(view, selection, target);
  return (to = pressed) => {
    const box = union(cellRange(active), cellRange(to));
    const range = axis ? withSpan(box, crossAxis(axis), [0, view[crossAxis(axis)].length]) : box;
    if (deselects) return deselect(view, selection, range) ?? { active, ranges: [range] };
    return { active, ranges: [...others, range] };
  };
}
