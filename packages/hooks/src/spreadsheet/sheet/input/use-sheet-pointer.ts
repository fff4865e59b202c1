'use client';

import type { CellRange } from '@rolltop/core';
import { type DOMAttributes, type MouseEvent, useRef } from 'react';
import { useFollowPress } from '../../../base/drag/use-follow-press.js';
import { isApple } from '../../../base/shortcuts/platform.js';
import { pickersOf } from '../drawing/pickers.js';
import type { SheetResize } from '../options.js';
import { fillBeside, toggle } from './actions.js';
import type { Controls } from './controls.js';
import {
  fillingDrag,
  headerAxisOf,
  isSelected,
  linesWith,
  resizingDrag,
  selectingDrag,
  selectionFrom,
} from './drags.js';
import { type SheetTarget, targetOf } from './targets.js';

interface Previews {
  resize(resize?: SheetResize): void;
  fill(range?: CellRange): void;
}

const isOnSheet = ({ row, column }: SheetTarget): boolean => row !== undefined || column !== undefined;

/** One set of handlers on the grid serves every cell, header and handle. */
export function useSheetPointer(controls: Controls, previews: Previews): DOMAttributes<HTMLElement> {
  const { view, selection, select, editing, focus } = controls;
  const follow = useFollowPress();
  const touched = useRef(false);

  function activate(target: SheetTarget, { dataset }: HTMLElement): void {
    const axis = headerAxisOf(target);
    if (dataset.part === 'corner') select({ ...selection, ranges: [view.whole] }, 'pointer');
    else if (dataset.part === 'filter') controls.openFilter(Number(dataset.filter));
    else if (dataset.part === 'checkbox') toggle(controls, { row: target.row!, column: target.column! });
    else if (dataset.part === 'picker') {
      pickersOf(controls, axis!, view[axis!].at(target[axis!]!))[Number(dataset.picker)]?.onAction();
    }
  }

  const isInEditor = (event: MouseEvent): boolean => editing.open !== undefined && targetOf(event).foreign;

  return {
    onPointerDown(event) {
      const target = targetOf(event);
      const part = target.part?.dataset.part;
      touched.current = event.pointerType === 'touch';
      if (isInEditor(event) || (!isOnSheet(target) && !part)) return;
      const isSaved = editing.commit();
      if (!touched.current) focus.enter();
      if (!isSaved || view.isEmpty || !event.isPrimary || part === 'corner' || part === 'picker' || part === 'filter') {
        return;
      }
      if (event.button !== 0 || (event.ctrlKey && isApple())) {
        if (!isSelected(controls, target)) {
          select(selectionFrom(controls, target, { ...event, ctrlKey: false })(), 'pointer');
        }
      } else if (part === 'resizer') follow(event, resizingDrag(controls, target, event, previews.resize));
      else if (part === 'fill') follow(event, fillingDrag(controls, previews.fill));
      // A finger that rests on the selection is asking for its menu.
      else if (!touched.current || !isSelected(controls, target)) follow(event, selectingDrag(controls, target, event));
    },
    onMouseDown(event) {
      // Focus stays in the active cell's input, and no text is selected.
      if (targetOf(event).foreign) return;
      event.preventDefault();
      focus.enter(touched.current);
    },
    onClick(event) {
      const target = targetOf(event);
      if (editing.current()) return;
      if (touched.current && !target.part && isOnSheet(target)) {
        select(selectionFrom(controls, target, event)(), 'pointer');
      }
      if (target.part) activate(target, target.part);
    },
    onDoubleClick(event) {
      const target = targetOf(event);
      const part = target.part?.dataset.part;
      const axis = headerAxisOf(target);
      if (editing.current() || target.foreign || view.isEmpty) return;
      if (part === 'resizer') controls.sizing.fit(axis!, linesWith(controls, axis!, target[axis!]!));
      else if (part === 'fill') fillBeside(controls);
      else if (!part && !axis) editing.begin(view.sourceAt({ row: target.row!, column: target.column! }));
    },
  };
}
