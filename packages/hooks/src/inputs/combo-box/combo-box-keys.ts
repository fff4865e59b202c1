import type { Key } from '@rolltop/core';
import type { KeyboardEvent } from 'react';
import type { ComboBoxState } from './use-combo-box-state.js';

/** Handles a key pressed in the input, and returns whether it was handled. Keys that edit text are left alone. */
export function handleComboBoxKey<Item, ItemKey extends Key, Value>(
  { key, altKey, repeat }: KeyboardEvent,
  state: ComboBoxState<Item, ItemKey, Value>,
  { editable, pageSize }: { editable: boolean; pageSize: number },
): boolean {
  const { choice, suggestions, active, draft } = state;
  switch (key) {
    case 'ArrowDown':
    case 'ArrowUp':
      if (altKey && key === 'ArrowUp') {
        if (!state.pickActive()) state.commit(draft, 'trigger');
        return choice.open;
      }
      choice.setOpen(true, 'trigger');
      if (!altKey && (choice.open || active.index === -1)) active.moveBy(key, pageSize);
      return true;
    case 'PageDown':
    case 'PageUp':
      return choice.open && active.moveBy(key, pageSize);
    case 'Enter': {
      if (repeat) return true;
      if (state.pickActive()) return true;
      const canAccept = editable ? draft !== null : draft?.trim() === '';
      // Text that matches nothing stays for the user to fix, and the list keeps showing why.
      if (canAccept) state.commit(draft, 'pick');
      else if (choice.open && suggestions.retry) suggestions.retry();
      else if (draft === null) state.discardAndClose('trigger');
      else state.pickWhenLoaded();
      return choice.open || draft !== null;
    }
    case 'Tab':
      if ((active.moved || draft !== null) && !state.pickActive()) state.pickWhenLoaded();
      return false;
    case 'Escape':
      if (draft !== null) state.discardAndClose('escape');
      return draft !== null;
    default:
      return false;
  }
}
