import type { Key } from '@rolltop/core';
import { isPlaceholder, type GridPosition, type RowView, type AxisSizes } from '@rolltop/core/internal/base';
import type { ClipboardEvent, KeyboardEvent, MouseEvent } from 'react';
import type { Viewport } from '../../base/scrolling/viewport.js';
import type { SelectionState } from '../selection/use-selection-state.js';

/** What the focus, key and pointer modules of a collection share, as of one render. */
export interface CollectionState<Item, ItemKey extends Key> extends SelectionState<ItemKey> {
  readonly view: RowView<Item, ItemKey>;
  readonly viewport: Viewport;
  readonly busy: boolean;
  /** The number of columns, which is 0 in a list. */
  readonly columnCount: number;
  readonly columnSizes: AxisSizes;
  /** Whether a header row can take focus. */
  readonly hasHeader: boolean;
  /** How many rows follow the items, such as a summary. Their indexes continue after the last item's. */
  readonly footerRows: number;
  /** Whether a click on the first column, or on a list's row, toggles selection. Moving focus then does not select. */
  readonly checkboxes: boolean;
  readonly cursor: GridPosition | undefined;
  /** The key of the row that the user last moved to. It stays even if that row is removed and the cursor moves on. */
  readonly cursorKey: Key | undefined;
  setCursor(place: GridPosition): void;
  /** Runs the row's action, and returns whether there is one. */
  runAction(row: number, reason: 'keyboard' | 'pointer'): boolean;
  /** Calls `onShown` with the row of `key` once that row is in the view, unless the cursor has moved by then. */
  whenShown(key: Key, onShown: (row: number) => void): void;
  /** Shows a message for a while, and announces it. */
  notify(message: string): void;
}

/** One feature's input handlers, which run before the common ones. Each returns whether it handled the event. */
export interface InputBehaviour {
  /** `'native'` counts as handled, but does not prevent the browser's default. */
  onKey?(event: KeyboardEvent, from: GridPosition): boolean | 'native';
  onClick?(event: MouseEvent, place: GridPosition): boolean;
  onDoubleClick?(event: MouseEvent, place: GridPosition): boolean;
  onPaste?(event: ClipboardEvent): boolean;
}

/** Whether `row` is among the items, and neither a header nor a footer. */
export function isItemRow({ view }: { view: { length: number } }, row: number): boolean {
  return row >= 0 && row < view.length;
}

/** The app's item in `row`, unless that is a header, a footer or a row that has yet to load. */
export function itemIn<Item>(state: { view: RowView<Item> }, row: number): Item | undefined {
  const item = isItemRow(state, row) ? state.view.at(row) : undefined;
  return isPlaceholder(item) ? undefined : item;
}

/** Whether the key is Enter or Space without Ctrl, Alt or Meta, as would press a button. */
export const isPress = ({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  (key === 'Enter' || key === ' ') && !altKey && !ctrlKey && !metaKey;
