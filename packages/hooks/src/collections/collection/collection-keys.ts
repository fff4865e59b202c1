import type { Key } from '@rolltop/core';
import { clamp, nextGridPosition, pageFrom, type GridPosition } from '@rolltop/core/internal/base';
import type { KeyboardEvent } from 'react';
import { tabStopsIn } from '../../base/focus/focusable.js';
import { moveFocus } from '../../base/focus/move-focus.js';
import { isCommand, isCommandKey, isComposing, logicalKey } from '../../base/keyboard/keys.js';
import { type InputBehaviour, type CollectionState, isItemRow } from './collection-state.js';
import { elementAt, HEADER_ROW, isInWidget, placeOf, usesArrows } from './places.js';
import { entryPlace, moveTo } from './use-collection-focus.js';

type CollectionKeyHandler = <Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  event: KeyboardEvent,
  from: GridPosition,
) => boolean;

/** Moves to a row as a key without modifiers does. The row is also selected, unless the collection has checkboxes. */
export function stepTo<Item, ItemKey extends Key>(state: CollectionState<Item, ItemKey>, place: GridPosition): void {
  moveTo(state, place);
  if (!isItemRow(state, place.row)) return;
  if (state.checkboxes) state.commands.clearAnchor();
  else state.commands.select(state.view.keyAt(place.row), place.row);
}

const navigate: CollectionKeyHandler = (state, event, from) => {
  const { view, columnCount, viewport } = state;
  const command = isCommand(event);
  // Keys that jump, such as End, stop at the last item. Only ArrowDown continues into the footer.
  const reachesFooter = from.row >= view.length || (event.key === 'ArrowDown' && !event.shiftKey);
  const to = nextGridPosition(
    from,
    { key: logicalKey(event), command },
    {
      firstRow: state.hasHeader && !event.shiftKey ? HEADER_ROW : Math.min(from.row, 0),
      rowCount: view.length + (reachesFooter ? state.footerRows : 0),
      columnCount,
      pageFrom: (row, step) => pageFrom(viewport.rows.track, Math.min(row, view.length - 1), step),
    },
  );
  if (!to || (to.row === HEADER_ROW && !state.hasHeader)) return false;
  const staysInRow = columnCount > 0 && to.row === from.row;
  // In a grid, Home and End need Ctrl to reach other rows, so there Ctrl does not mean "move focus only".
  const focusOnly = command && !(columnCount > 0 && (event.key === 'Home' || event.key === 'End'));
  if (staysInRow || !isItemRow(state, to.row) || (focusOnly && !event.shiftKey)) moveTo(state, to);
  else if (!event.shiftKey) stepTo(state, to);
  else {
    moveTo(state, to);
    state.commands.extendTo(view.keyAt(to.row), to.row, clamp(from.row, 0, view.length - 1));
  }
  return true;
};

const select: CollectionKeyHandler = (state, event, { row }) => {
  const { mode, commands, view } = state;
  // Inside a popup, Escape closes the popup and must keep the selection.
  const inPopup = event.currentTarget.closest('[popover]') !== null;
  if (isCommandKey(event, 'a') && mode === 'multiple') commands.selectAll();
  else if (event.key === 'Escape' && mode === 'multiple' && !state.readOnly && state.selection.size > 0 && !inPopup) {
    commands.clear();
  } else if (event.key !== ' ' || !isItemRow(state, row) || mode === 'none') return false;
  else if (event.shiftKey) commands.extendTo(view.keyAt(row), row);
  else if (mode === 'multiple' || state.checkboxes || isCommand(event)) commands.toggle(view.keyAt(row), row);
  else commands.select(view.keyAt(row), row);
  return true;
};

const activate: CollectionKeyHandler = (state, { key }, place) => {
  if (key === 'Enter' && state.runAction(place.row, 'keyboard')) return true;
  if (key !== 'Enter' && key !== 'F2') return false;
  const element = elementAt(state.viewport, place, state.columnCount > 0);
  const widget = element && tabStopsIn(element)[0];
  moveFocus(widget);
  return widget !== undefined;
};

/** Handles a key for any collection. `behaviours` get the first chance to handle it. */
export function handleKeyDown<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  event: KeyboardEvent,
  behaviours: readonly (InputBehaviour | undefined)[],
): void {
  if (event.defaultPrevented || isComposing(event)) return;
  const isGrid = state.columnCount > 0;
  const hit = placeOf(state.viewport, event.target, isGrid);
  if (!hit && event.target !== event.currentTarget) return;
  const from = state.cursor ?? entryPlace(state, { mayScroll: false });
  if (!from) return;

  let handled: boolean;
  if (!hit || !isInWidget(hit, event.target)) {
    for (const behaviour of behaviours) {
      const result = behaviour?.onKey?.(event, from);
      if (!result) continue;
      if (result !== 'native') event.preventDefault();
      return;
    }
    handled = !event.altKey && [navigate, activate, select].some((handler) => handler(state, event, from));
  } else if (event.key === 'Escape' || event.key === 'F2') {
    handled = !hit.element.querySelector(':popover-open, dialog[open]');
    if (handled) moveFocus(elementAt(state.viewport, from, isGrid), { preventScroll: true });
  } else handled = !event.altKey && !usesArrows(hit, event.target) && navigate(state, event, from);
  if (handled) event.preventDefault();
}
