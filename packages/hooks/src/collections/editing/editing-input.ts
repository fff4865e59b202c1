import type { Key } from '@rolltop/core';
import type { GridPosition } from '@rolltop/core/internal/base';
import { isCommand, typedCharacter } from '../../base/keyboard/keys.js';
import type { InputBehaviour, CollectionState } from '../collection/collection-state.js';
import { DORMANT_INPUT, elementAt } from '../collection/places.js';
import { isBlockPaste } from './block-paste.js';
import type { CellDraft } from './cell-editor.js';

interface EditCommands {
  canEdit(place: GridPosition): boolean;
  start(place: GridPosition, entry: NonNullable<CellDraft['entry']>): void;
  /** Drops the cell's draft, and returns whether there was one. */
  drop(place: GridPosition): boolean;
  /** Called for a paste of several cells or lines, which the dormant input would run together. */
  onBlockPaste(): void;
  /** Whether typing starts an edit, and is not left to type-ahead. */
  readonly editsOnTyping: boolean;
  /** Whether Enter and a double click start an edit, instead of running the row's action. */
  readonly editsOnAction: boolean;
}

/** The keys and clicks that start an edit. */
export function editingInput<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  { canEdit, start, drop, onBlockPaste, editsOnTyping, editsOnAction }: EditCommands,
): InputBehaviour {
  const checkboxAt = (place: GridPosition): HTMLElement | null | undefined =>
    elementAt(state.viewport, place, state.columnCount > 0)?.querySelector('[data-status] input[type=checkbox]');

  return {
    onKey(event, from) {
      const { key, shiftKey, repeat } = event;
      if (isCommand(event)) return false;
      // Escape is handled before `canEdit`, so that it also drops the draft of a cell that has since become read-only.
      if (key === 'Escape') return drop(from);
      if (!canEdit(from)) return false;
      const checkbox = checkboxAt(from);
      if (key === 'F2' || (key === 'Enter' && editsOnAction) || (key === ' ' && checkbox && !shiftKey)) {
        // A key that is still held down from ending the previous edit must not start a new one.
        if (repeat) return true;
        if (checkbox) checkbox.click();
        else start(from, { caret: key === 'F2' ? 'end' : 'all' });
        return true;
      }
      // If rows cannot be selected, Space is swallowed, or it would reach the dormant input and replace the value.
      if (key === ' ' && editsOnTyping && state.mode === 'none') return true;
      // A dead key composes in the dormant input. Without that input, the editor must open first.
      const isAccent = key === 'Dead' && !(event.target as Element).matches(DORMANT_INPUT);
      const typed = isAccent ? '' : typedCharacter(event);
      // Alt with a plain letter or digit is a shortcut. With any other key it is the Mac's Option key typing a
      // character.
      const isShortcut = event.altKey && !event.ctrlKey && /^[a-z\d]$/i.test(key);
      if (!editsOnTyping || checkbox || typed === undefined || typed === ' ' || isShortcut) return false;
      start(from, { caret: 'all', typed });
      // The browser goes on to type the character, into the editor that has focus by then.
      return 'native';
    },
    onPaste(event) {
      // A paste's target is an element.
      const refused = (event.target as Element).matches(DORMANT_INPUT) && isBlockPaste(event);
      if (refused) onBlockPaste();
      return refused;
    },
    onDoubleClick(_, place) {
      if (!editsOnAction || !canEdit(place) || checkboxAt(place)) return false;
      start(place, { caret: 'all' });
      return true;
    },
  };
}
