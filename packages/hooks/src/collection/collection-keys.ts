import type { Key } from '@rolltop/core';
import { nextPlace, pageFrom, type Place } from '@rolltop/core/internal';
import type { KeyboardEvent } from 'react';
import { tabStopsIn } from '../focus/focusable.js';
import { isCommand, isComposing, logicalKey } from '../keyboard/keys.js';
import type { CollectionState } from './collection-state.js';
import { elementAt, HEADER_ROW, isInWidget, placeOf, usesArrows } from './places.js';
import { entryPlace, moveTo } from './use-collection-focus.js';

type Handler = <Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  event: KeyboardEvent,
  from: Place,
) => boolean;

/** Moves to a row as an unmodified key does: the selection follows, unless checkboxes hold it. */
export function stepTo<Item, ItemKey extends Key>(state: CollectionState<Item, ItemKey>, place: Place): void {
  moveTo(state, place);
  if (place.row === HEADER_ROW) return;
  if (state.checkboxes) state.commands.dropAnchor();
  else state.commands.select(state.view.keyAt(place.row), place.row);
}

const navigate: Handler = (state, event, from) => {
  const { view, columnCount, viewport } = state;
  const command = isCommand(event);
  const to = nextPlace(
    from,
    { key: logicalKey(event), command },
    {
      firstRow: columnCount > 0 && !event.shiftKey ? HEADER_ROW : Math.min(from.row, 0),
      rowCount: view.length,
      columnCount,
      pageFrom: (row, step) => pageFrom(viewport.rows.track, row, step),
    },
  );
  if (!to) return false;
  const staysInRow = columnCount > 0 && to.row === from.row;
  // In a grid, Ctrl is how Home and End reach other rows at all, so there it does not mean "focus only".
  const focusOnly = command && !(columnCount > 0 && (event.key === 'Home' || event.key === 'End'));
  if (staysInRow || to.row === HEADER_ROW || (focusOnly && !event.shiftKey)) moveTo(state, to);
  else if (!event.shiftKey) stepTo(state, to);
  else {
    moveTo(state, to);
    state.commands.extendTo(view.keyAt(to.row), to.row, Math.max(from.row, 0));
  }
  return true;
};

const select: Handler = (state, event, { row }) => {
  const { mode, commands, view } = state;
  const isA = event.key.toLowerCase() === 'a' || (event.code === 'KeyA' && !/^[a-z]$/i.test(event.key));
  if (isA && isCommand(event) && mode === 'multiple') commands.selectAll();
  else if (event.key === 'Escape' && mode === 'multiple' && !state.readOnly && state.selection.size > 0)
    commands.clear();
  else if (event.key !== ' ' || row === HEADER_ROW || mode === 'none') return false;
  else if (event.shiftKey) commands.extendTo(view.keyAt(row), row);
  else if (mode === 'multiple' || state.checkboxes || isCommand(event)) commands.toggle(view.keyAt(row), row);
  else commands.select(view.keyAt(row), row);
  return true;
};

const activate: Handler = (state, { key, shiftKey }, place) => {
  if (place.row === HEADER_ROW && (key === 'Enter' || key === ' ')) {
    state.pressHeader(place.column, shiftKey, 'keyboard');
    return true;
  }
  if (key === 'Enter' && state.act(place.row, 'keyboard')) return true;
  if (key !== 'Enter' && key !== 'F2') return false;
  const element = elementAt(state.viewport, place, state.columnCount > 0);
  const widget = element && tabStopsIn(element)[0];
  widget?.focus();
  return widget !== undefined;
};

/** The one keyboard model of every collection. `type` is offered the key first, for type-ahead. */
export function handleKeyDown<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  event: KeyboardEvent,
  type?: (event: KeyboardEvent, from: Place) => boolean,
): void {
  if (event.defaultPrevented || isComposing(event)) return;
  const isGrid = state.columnCount > 0;
  const hit = placeOf(state.viewport, event.target, isGrid);
  if (!hit && event.target !== event.currentTarget) return;
  const from = state.cursor ?? entryPlace(state, false);
  if (!from) return;

  let handled: boolean;
  if (!hit || !isInWidget(hit, event.target)) {
    handled =
      type?.(event, from) ||
      (!event.altKey && [navigate, activate, select].some((handler) => handler(state, event, from)));
  } else if (event.key === 'Escape' || event.key === 'F2') {
    handled = !hit.element.querySelector(':popover-open, dialog[open]');
    if (handled) elementAt(state.viewport, from, isGrid)?.focus({ preventScroll: true });
  } else handled = !event.altKey && !usesArrows(hit, event.target) && navigate(state, event, from);
  if (handled) event.preventDefault();
}
