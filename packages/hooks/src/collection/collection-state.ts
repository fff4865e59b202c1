import type { Key } from '@rolltop/core';
import type { Place, RowView } from '@rolltop/core/internal';
import type { Viewport } from '../scrolling/viewport.js';
import type { SelectionState } from '../selection/use-selection-state.js';

/** What the focus, key and pointer modules of a collection share, as of one render. */
export interface CollectionState<Item, ItemKey extends Key> extends SelectionState<ItemKey> {
  readonly view: RowView<Item, ItemKey>;
  readonly viewport: Viewport;
  /** 0 in a list. */
  readonly columnCount: number;
  /** Whether the first column, or in a list the whole row, toggles. Moving about then leaves the selection alone. */
  readonly checkboxes: boolean;
  readonly cursor: Place | undefined;
  setCursor(place: Place): void;
  /** Runs the row's action, and returns whether there is one. */
  act(row: number, reason: 'keyboard' | 'pointer'): boolean;
  /** A header cell was clicked or pressed, with Shift or without. */
  pressHeader(column: number, shift: boolean, reason: 'keyboard' | 'pointer'): void;
}
