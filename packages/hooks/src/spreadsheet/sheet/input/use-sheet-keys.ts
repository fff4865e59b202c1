'use client';

import type { CellPosition, CellRange, SheetSelection } from '@rolltop/core';
import {
  areaOf,
  filterRowOf,
  neighbour,
  regionAround,
  sameRange,
  selectCell,
  type SheetState,
  type SheetView,
  withLastRange,
  withSpan,
} from '@rolltop/core/internal/spreadsheet';
import { type DOMAttributes, type KeyboardEvent, useRef } from 'react';
import { focusableIn, isTextInput } from '../../../base/focus/focusable.js';
import {
  isCommand,
  isCommandKey,
  isComposing,
  isModifierKey,
  letterOf,
  logicalKey,
} from '../../../base/keyboard/keys.js';
import { isApple } from '../../../base/shortcuts/platform.js';
import { enableClipboard } from '../../../collections/clipboard/enable-clipboard.js';
import type { SheetSizes } from '../drawing/use-sheet-sizes.js';
import type { SheetViewport } from '../drawing/use-sheet-viewport.js';
import type { SheetContext } from '../use-sheet-context.js';
import type { SheetNotices } from '../use-sheet-notices.js';
import type { SheetSelectionState } from '../use-sheet-selection.js';
import { clearSelection, fillFromFirstLine, toggleCheckbox, undoOrRedo } from './actions.js';
import { insertAtCaret } from './insert-at-caret.js';
import { ARROWS, moveByKey, selectByKey } from './moving-keys.js';
import { cancelCut } from './pending-cut.js';
import { selectedLines } from './selected-lines.js';
import { ACTIVE_CELL, targetOf } from './targets.js';
import type { SheetEditing } from './use-sheet-editing.js';
import type { SheetFocus } from './use-sheet-focus.js';
import { clampLineSize, type SheetSizing } from './use-sheet-sizing.js';

/** The parts of a spreadsheet that keys and the pointer act on. */
export interface SheetInputOptions {
  readonly context: SheetContext;
  readonly selectionState: SheetSelectionState;
  readonly editing: SheetEditing;
  readonly notices: SheetNotices;
  readonly focus: SheetFocus;
  readonly scroll: SheetViewport;
  readonly sizes: SheetSizes;
  readonly sizing: SheetSizing;
  readonly toggleFilterPanel: (column: number) => void;
}

const RESIZE_STEP = 8;
const ZOOM_STEPS: Readonly<Record<string, number | undefined>> = { '+': 0.1, '=': 0.1, '-': -0.1 };

/** Handles the keys that a sheet adds to an open editor. Each `handle…` function returns whether it handled the key. */
function handleEditingKey(
  state: SheetState,
  editing: SheetEditing,
  { select, currentSelection }: SheetSelectionState,
  { reveal }: SheetViewport,
  event: KeyboardEvent<HTMLElement>,
): boolean {
  const edit = editing.current();
  if (edit && event.key === 'Enter' && isCommand(event)) {
    editing.commit({ fillSelection: true });
    return true;
  }
  // A key event's target is an element.
  if (!edit || edit.editor || !isTextInput(event.target as Element)) return false;
  const direction = event.shiftKey || event.altKey || isCommand(event) ? undefined : ARROWS[logicalKey(event)];
  if (event.key === 'Enter' && event.altKey) insertAtCaret(editing, event.currentTarget, event.target, '\n');
  else if (event.key === 'F2') editing.set({ ...edit, replacing: !edit.replacing });
  else if (!direction || !edit.replacing) return false;
  else if (editing.commit()) {
    const { active } = currentSelection();
    const next = neighbour(state.view, active, direction) ?? active;
    select(selectCell(state.view, next), 'keyboard');
    reveal(next);
  }
  return true;
}

/** Shortcuts with Ctrl, or Command on Apple devices. */
function handleCommandKey(
  context: SheetContext,
  selectionState: SheetSelectionState,
  scroll: SheetViewport,
  notices: SheetNotices,
  event: KeyboardEvent,
): boolean {
  const { sheet, state, view, zoom } = context;
  const { selection } = selectionState;
  const key = letterOf(event);
  const step = ZOOM_STEPS[key];
  if (step || key === '0') {
    const percent = Math.round(context.setZoom(step ? zoom + step : 1) * 100);
    notices.announce('spreadsheet.zoom', { percent });
    return true;
  }
  if (key === 'z' || key === 'y') {
    undoOrRedo(context, selectionState, scroll, notices, key === 'z' && !event.shiftKey ? 'undo' : 'redo');
    return true;
  }
  if (view.isEmpty || event.shiftKey) return false;
  if (key === 'd' || key === 'r') {
    fillFromFirstLine(sheet, selection, notices, key === 'd' ? 'row' : 'column');
    return true;
  }
  if (key !== 'a') return false;
  const region = regionAround(state, selection.active);
  const selectsAll =
    areaOf(region) === 1 || [region, view.fullRange].some((range) => sameRange(range, selection.ranges.at(-1)!));
  selectByKey(context, selectionState, notices, { ...selection, ranges: [selectsAll ? view.fullRange : region] });
  return true;
}

/** Alt+Shift+arrow resizes the selected rows or columns. */
function handleResizeKey(
  view: SheetView,
  selection: SheetSelection,
  sizes: SheetSizes,
  sizing: SheetSizing,
  event: KeyboardEvent,
): boolean {
  const direction = ARROWS[logicalKey(event)];
  if (!direction || !event.shiftKey) return false;
  const [name, step] = direction;
  const size = clampLineSize(sizes[name].sizeOf(view[name].at(selection.active[name])) + step * RESIZE_STEP);
  sizing.resize(name, new Map(selectedLines(view, selection, name).map((index) => [index, size])));
  return true;
}

/** Alt+Down opens the active cell's filter panel or editor, and Alt+Enter presses the control in the cell. */
function handleOpenKey(
  { state, view }: SheetContext,
  active: CellPosition,
  editing: SheetEditing,
  toggleFilterPanel: (column: number) => void,
  event: KeyboardEvent,
): boolean {
  if (event.key === 'ArrowDown') {
    if (filterRowOf(state) === view.row.at(active.row)) toggleFilterPanel(view.column.at(active.column));
    else editing.begin(view.modelCellAt(active));
    return true;
  }
  if (event.key !== 'Enter') return false;
  const controlsInCell = focusableIn(event.currentTarget.querySelector(ACTIVE_CELL)!);
  controlsInCell.find((control) => !control.hasAttribute('data-dormant'))?.click();
  return true;
}

function handleSpace(
  context: SheetContext,
  selectionState: SheetSelectionState,
  notices: SheetNotices,
  event: KeyboardEvent,
): boolean {
  const { view } = context;
  const { selection } = selectionState;
  if (!event.shiftKey && !event.ctrlKey) return toggleCheckbox(context, notices, selection.active, selection.ranges);
  let range = selection.ranges.at(-1)!;
  if (event.ctrlKey) range = withSpan(range, 'row', [0, view.row.length]);
  if (event.shiftKey) range = withSpan(range, 'column', [0, view.column.length]);
  selectByKey(context, selectionState, notices, withLastRange(selection, range));
  return true;
}

/** With no cut to cancel and no notice to dismiss, Escape is left to a dialog around the sheet. */
function handleEscape(notices: SheetNotices): boolean {
  const wasCut = cancelCut();
  const hadNotice = notices.text !== undefined;
  if (wasCut) notices.announce('spreadsheet.cutCancelled');
  if (hadNotice) notices.dismiss();
  return wasCut || hadNotice;
}

export function useSheetKeys({
  context,
  selectionState,
  editing,
  notices,
  focus,
  scroll,
  sizes,
  sizing,
  toggleFilterPanel,
}: SheetInputOptions): DOMAttributes<HTMLElement> {
  const { state, view } = context;
  const { selection } = selectionState;
  /** After Escape, Tab leaves the sheet. */
  const tabLeaves = useRef(false);
  /** After Shift+F8, the ranges that stay selected while the arrow keys move to the start of a new range. */
  const keptRanges = useRef<readonly CellRange[]>(undefined);

  /** The keys that apply while no editor is open. */
  function handleIdleKey(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    if (isModifierKey(event)) return false;
    const followsEscape = tabLeaves.current;
    tabLeaves.current = key === 'Escape';
    if (key === 'Tab' && (followsEscape || view.isEmpty)) {
      focus.release();
      return false;
    }
    focus.enter();
    if (isCommand(event) && handleCommandKey(context, selectionState, scroll, notices, event)) return true;
    if (view.isEmpty) return false;

    const kept = shiftKey ? undefined : keptRanges.current;
    keptRanges.current = key === 'F8' && shiftKey && !isCommand(event) ? selection.ranges : undefined;
    if (keptRanges.current) return true;
    const select: SheetSelectionState['select'] = (next, reason) =>
      selectionState.select({ ...next, ranges: [...(kept ?? []), ...next.ranges] }, reason);
    if (moveByKey(context, { ...selectionState, select }, scroll, notices, event)) {
      keptRanges.current = kept;
      return true;
    }

    if (event.altKey && !event.ctrlKey) {
      if (handleResizeKey(view, selection, sizes, sizing, event)) return true;
      if (handleOpenKey(context, selection.active, editing, toggleFilterPanel, event)) return true;
    }
    if (key === ' ') return handleSpace(context, selectionState, notices, event);
    if (isCommand(event) || event.altKey) return false;
    if (key === 'Tab') return editing.moveOn(shiftKey ? 'shift-tab' : 'tab');
    if (key === 'Enter') return editing.moveOn(shiftKey ? 'shift-enter' : 'enter');
    if (key === 'Escape') return handleEscape(notices);
    const clears = (key === 'Delete' && !shiftKey) || (key === 'Backspace' && isApple());
    if (clears) clearSelection(context, selection, notices);
    else if (key === 'F2') editing.begin(view.modelCellAt(selection.active));
    else if (key === 'Backspace') editing.begin(view.modelCellAt(selection.active), '');
    else return false;
    return true;
  }

  return {
    onKeyDownCapture(event) {
      if (!isComposing(event) && handleEditingKey(state, editing, selectionState, scroll, event)) {
        event.preventDefault();
      }
    },
    onKeyDown(event) {
      if (event.defaultPrevented || isComposing(event) || editing.open || targetOf(event).isInnerControl) return;
      if (['c', 'x', 'v'].some((letter) => isCommandKey(event, letter))) {
        enableClipboard(event.currentTarget.ownerDocument);
      }
      if (handleIdleKey(event)) event.preventDefault();
    },
    onPointerDownCapture() {
      tabLeaves.current = false;
      keptRanges.current = undefined;
    },
  };
}
