'use client';

import type { CellRange } from '@rolltop/core';
import {
  areaOf,
  filterRowOf,
  neighbour,
  regionAround,
  sameRange,
  selectCell,
  withLastRange,
  withSpan,
} from '@rolltop/core/internal/spreadsheet';
import { type DOMAttributes, type KeyboardEvent, useRef } from 'react';
import { focusableIn, focusedElement, takesText } from '../../../base/focus/focusable.js';
import { flushSync } from 'react-dom';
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
import { clearSelection, fillAlong, toggle, travel } from './actions.js';
import { type Controls, selectedLines } from './controls.js';
import { ARROWS, moveByKey, selectByKey } from './moving-keys.js';
import { cancelCut } from './pending-cut.js';
import { ACTIVE_CELL, targetOf } from './targets.js';
import { fitSize } from './use-sheet-sizing.js';

const RESIZE_STEP = 8;
const ZOOM_STEPS: Readonly<Record<string, number | undefined>> = { '+': 0.1, '=': 0.1, '-': -0.1 };

/** Puts text at the caret of the text editor. One line becomes many as the bare input gives way to the full editor. */
export function insertAtCaret({ editing, scroll }: Controls, target: EventTarget, text: string): void {
  const edit = editing.current()!;
  // The text editor's control is an input or a text area, which have these members in common.
  const input = target as HTMLTextAreaElement;
  const { value, selectionStart: start, selectionEnd: end } = input;
  const draft = { text: value.slice(0, start) + text + value.slice(end), status: 'open' } as const;
  if (!edit.draft.plain) {
    input.setRangeText(text, start, end, 'end');
    return editing.set({ ...edit, replacing: false, draft: { ...draft, entry: edit.draft.entry } });
  }
  const grid = scroll.viewport.element!;
  flushSync(() => editing.set({ ...edit, replacing: false, draft: { ...draft, entry: { caret: 'end' } } }));
  const caret = start + text.replace(/\r\n/g, '\n').length;
  (focusedElement(grid) as HTMLTextAreaElement | null)?.setSelectionRange?.(caret, caret);
}

/** The keys that a sheet adds to those of its editors. */
function whileEditing(controls: Controls, event: KeyboardEvent): boolean {
  const { editing, state } = controls;
  const edit = editing.current();
  if (edit && event.key === 'Enter' && isCommand(event)) {
    editing.commit(true);
    return true;
  }
  // A key event's target is an element.
  if (!edit || edit.editor || !takesText(event.target as Element)) return false;
  const heading = event.shiftKey || event.altKey || isCommand(event) ? undefined : ARROWS[logicalKey(event)];
  if (event.key === 'Enter' && event.altKey) insertAtCaret(controls, event.target, '\n');
  else if (event.key === 'F2') editing.set({ ...edit, replacing: !edit.replacing });
  else if (!heading || !edit.replacing) return false;
  else if (editing.commit()) {
    const { active } = controls.currentSelection();
    const next = neighbour(state.view, active, heading) ?? active;
    controls.select(selectCell(state.view, next), 'keyboard');
    controls.scroll.reveal(next);
  }
  return true;
}

function byCommand(controls: Controls, event: KeyboardEvent): boolean {
  const { state, view, selection, zoom } = controls;
  const key = letterOf(event);
  const step = ZOOM_STEPS[key];
  if (step || key === '0') {
    const percent = Math.round(controls.setZoom(step ? zoom + step : 1) * 100);
    controls.announce(controls.translate('spreadsheet.zoom', { percent }));
  } else if (key === 'z' || key === 'y') travel(controls, key === 'z' && !event.shiftKey ? 'undo' : 'redo');
  else if (view.isEmpty || event.shiftKey) return false;
  else if (key === 'd' || key === 'r') fillAlong(controls, key === 'd' ? 'row' : 'column');
  else if (key === 'a') {
    const region = regionAround(state, selection.active);
    const isLast =
      areaOf(region) === 1 || [region, view.whole].some((range) => sameRange(range, selection.ranges.at(-1)!));
    selectByKey(controls, { ...selection, ranges: [isLast ? view.whole : region] });
  } else return false;
  return true;
}

function byAlt(controls: Controls, event: KeyboardEvent): boolean {
  const { state, view, selection, sizes, sizing, editing } = controls;
  const source = view.sourceAt(selection.active);
  const [name, step] = ARROWS[logicalKey(event)] ?? [];
  if (name && step && event.shiftKey) {
    const size = fitSize(sizes[name].sizeOf(view[name].at(selection.active[name])) + step * RESIZE_STEP);
    sizing.resize(name, new Map(selectedLines(controls, selection, name).map((index) => [index, size])));
  } else if (event.key === 'ArrowDown') {
    if (filterRowOf(state) === view.row.at(selection.active.row)) {
      controls.openFilter(view.column.at(selection.active.column));
    } else editing.begin(source);
  } else if (event.key === 'Enter') {
    const controlsInCell = focusableIn(event.currentTarget.querySelector(ACTIVE_CELL)!);
    controlsInCell.find((control) => !control.hasAttribute('data-dormant'))?.click();
  } else return false;
  return true;
}

function bySpace(controls: Controls, event: KeyboardEvent): boolean {
  const { view, selection } = controls;
  if (!event.shiftKey && !event.ctrlKey) return toggle(controls, selection.active, selection.ranges);
  let range = selection.ranges.at(-1)!;
  if (event.ctrlKey) range = withSpan(range, 'row', [0, view.row.length]);
  if (event.shiftKey) range = withSpan(range, 'column', [0, view.column.length]);
  selectByKey(controls, withLastRange(selection, range));
  return true;
}

/** With no cut to cancel and no notice to dismiss, Escape is left to a dialog around the sheet. */
function byEscape({ notice, tell, announce, translate }: Controls): boolean {
  const wasCut = cancelCut();
  if (wasCut) announce(translate('spreadsheet.cutCancelled'));
  if (notice !== undefined) tell();
  return wasCut || notice !== undefined;
}

export function useSheetKeys(controls: Controls): DOMAttributes<HTMLElement> {
  const { view, selection, editing, focus } = controls;
  /** After Escape, Tab leaves the sheet. */
  const leaving = useRef(false);
  /** After Shift+F8, the ranges that stay selected while the arrows go to the start of another. */
  const adding = useRef<readonly CellRange[]>(undefined);

  function idle(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    if (isModifierKey(event)) return false;
    const wasLeaving = leaving.current;
    leaving.current = key === 'Escape';
    if (key === 'Tab' && (wasLeaving || view.isEmpty)) {
      focus.release();
      return false;
    }
    focus.enter();
    if (isCommand(event) && byCommand(controls, event)) return true;
    if (view.isEmpty) return false;
    const kept = shiftKey ? undefined : adding.current;
    adding.current = key === 'F8' && shiftKey && !isCommand(event) ? selection.ranges : undefined;
    if (adding.current) return true;
    const select: Controls['select'] = (next, reason) =>
      controls.select({ ...next, ranges: [...(kept ?? []), ...next.ranges] }, reason);
    if (moveByKey({ ...controls, select }, event)) {
      adding.current = kept;
      return true;
    }
    if (event.altKey && !event.ctrlKey && byAlt(controls, event)) return true;
    if (key === ' ') return bySpace(controls, event);
    if (isCommand(event) || event.altKey) return false;
    if (key === 'Tab') return editing.moveOn(shiftKey ? 'shift-tab' : 'tab');
    if (key === 'Enter') return editing.moveOn(shiftKey ? 'shift-enter' : 'enter');
    if (key === 'Escape') return byEscape(controls);
    if (key === 'F2') editing.begin(view.sourceAt(selection.active));
    else if ((key === 'Delete' && !shiftKey) || (key === 'Backspace' && isApple())) clearSelection(controls);
    else if (key === 'Backspace') editing.begin(view.sourceAt(selection.active), '');
    else return false;
    return true;
  }

  return {
    onKeyDownCapture(event) {
      if (!isComposing(event) && whileEditing(controls, event)) event.preventDefault();
    },
    onKeyDown(event) {
      if (event.defaultPrevented || isComposing(event) || editing.open || targetOf(event).foreign) return;
      if (['c', 'x', 'v'].some((letter) => isCommandKey(event, letter))) {
        enableClipboard(event.currentTarget.ownerDocument);
      }
      if (idle(event)) event.preventDefault();
    },
    onPointerDownCapture() {
      leaving.current = false;
      adding.current = undefined;
    },
  };
}
