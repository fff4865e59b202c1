'use client';

import type { CellPosition, CellRange, SheetSelection } from '@rolltop/core';
import { type DOMAttributes, type MouseEvent, type PointerEvent, useRef } from 'react';
import { useTrackPointer } from '../../../base/drag/use-track-pointer.js';
import { isApple } from '../../../base/shortcuts/platform.js';
import { pickersOf } from '../drawing/pickers.js';
import type { SheetResize } from '../options.js';
import { autoFillDown, toggleCheckbox } from './actions.js';
import { fillingDrag, resizingDrag, selectingDrag } from './drags.js';
import { isTargetSelected, selectionForPress } from './pointer-selection.js';
import { linesResizedWith } from './selected-lines.js';
import { headerAxisOf, type SheetTarget, targetOf } from './targets.js';
import type { SheetInputOptions } from './use-sheet-keys.js';

interface SheetPointerOptions extends SheetInputOptions {
  readonly onResizePreview: (resize?: SheetResize) => void;
  readonly onFillPreview: (range?: CellRange) => void;
}

const isOnSheet = ({ row, column }: SheetTarget): boolean => row !== undefined || column !== undefined;

/** One set of handlers on the grid serves every cell, header and handle. */
export function useSheetPointer({
  context,
  selectionState,
  editing,
  notices,
  focus,
  scroll,
  sizes,
  sizing,
  toggleFilterPanel,
  onResizePreview,
  onFillPreview,
}: SheetPointerOptions): DOMAttributes<HTMLElement> {
  const { view } = context;
  const { selection, select } = selectionState;
  const follow = useTrackPointer();
  const isTouch = useRef(false);

  const selectionFor = (target: SheetTarget, event: MouseEvent): ((to?: CellPosition) => SheetSelection) =>
    selectionForPress({ view, selection, sizes, offset: scroll.getOffset() }, target, event);

  function clickPart(target: SheetTarget, { dataset }: HTMLElement): void {
    const axis = headerAxisOf(target);
    if (dataset.part === 'corner') select({ ...selection, ranges: [view.fullRange] }, 'pointer');
    else if (dataset.part === 'filter') toggleFilterPanel(Number(dataset.filter));
    else if (dataset.part === 'checkbox') {
      toggleCheckbox(context, notices, { row: target.row!, column: target.column! });
    } else if (dataset.part === 'picker') {
      pickersOf(context, axis!, view[axis!].at(target[axis!]!))[Number(dataset.picker)]?.onAction();
    }
  }

  function startResizing(target: SheetTarget, event: PointerEvent<HTMLElement>): void {
    const axis = headerAxisOf(target)!;
    const viewIndex = target[axis]!;
    const index = view[axis].at(viewIndex);
    function onCommit(size: number): void {
      const lines = linesResizedWith(view, selection, axis, viewIndex);
      sizing.resize(axis, new Map(lines.map((line) => [line, size])));
    }
    const start = { axis, index, size: sizes[axis].sizeOf(index) };
    follow(event, resizingDrag(context, start, event, { onPreview: onResizePreview, onCommit }));
  }

  const isInEditor = (event: MouseEvent): boolean => editing.open !== undefined && targetOf(event).isInnerControl;

  return {
    onPointerDown(event) {
      const target = targetOf(event);
      const part = target.part?.dataset.part;
      isTouch.current = event.pointerType === 'touch';
      if (isInEditor(event) || (!isOnSheet(target) && !part)) return;
      const isSaved = editing.commit();
      if (!isTouch.current) focus.enter();
      if (!isSaved || view.isEmpty || !event.isPrimary || part === 'corner' || part === 'picker' || part === 'filter') {
        return;
      }
      const isSelected = isTargetSelected(view, selection, target);
      if (event.button !== 0 || (event.ctrlKey && isApple())) {
        if (!isSelected) select(selectionFor(target, { ...event, ctrlKey: false })(), 'pointer');
      } else if (part === 'resizer') {
        startResizing(target, event);
      } else if (part === 'fill') {
        follow(event, fillingDrag(context, selectionState, scroll, notices, onFillPreview));
      } else if (!isTouch.current || !isSelected) {
        // A long press on the selection is left to open the context menu.
        follow(event, selectingDrag(selectionState, scroll, target, selectionFor(target, event)));
      }
    },
    onMouseDown(event) {
      // Preventing the default keeps focus in the active cell's input, and stops the browser from selecting text.
      if (targetOf(event).isInnerControl) return;
      event.preventDefault();
      focus.enter({ byTouch: isTouch.current });
    },
    onClick(event) {
      const target = targetOf(event);
      if (editing.current()) return;
      if (isTouch.current && !target.part && isOnSheet(target)) select(selectionFor(target, event)(), 'pointer');
      if (target.part) clickPart(target, target.part);
    },
    onDoubleClick(event) {
      const target = targetOf(event);
      const part = target.part?.dataset.part;
      const axis = headerAxisOf(target);
      if (editing.current() || target.isInnerControl || view.isEmpty) return;
      if (part === 'resizer') sizing.fit(axis!, linesResizedWith(view, selection, axis!, target[axis!]!));
      else if (part === 'fill') autoFillDown(context, selectionState, notices);
      else if (!part && !axis) editing.begin(view.modelCellAt({ row: target.row!, column: target.column! }));
    },
  };
}
