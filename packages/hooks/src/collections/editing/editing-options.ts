import type { Key, KeySelection } from '@rolltop/core';
import type { Rules } from '@rolltop/validation';
import type { ChangeDetails } from '../../base/state/use-controllable.js';
import type { MenuEntry } from '../../popups/menu/entries.js';
import type { RestoredRow } from '../collection/records.js';
import type { CellDraft, CellEditor } from './cell-editor.js';

/** A `CellChange` in one particular column. */
interface ColumnCellChange<ItemKey extends Key, Column, Value> {
  readonly key: ItemKey;
  /** The column's `id`. In a List or Tree it is `'label'`. */
  readonly column: Column;
  readonly value: Value;
  readonly previous: Value;
}

/** One cell's new value, for the app to store. If `Values` maps columns to types, checking `column` narrows `value`. */
export type CellChange<ItemKey extends Key = Key, Values = Record<string, unknown>> = {
  [Column in keyof Values & string]: ColumnCellChange<ItemKey, Column, Values[Column]>;
}[keyof Values & string];

/** Why `onEdit` is called. */
export type EditReason = 'edit' | 'undo' | 'redo';

/** An action of the app's own, with functions to undo and redo it. Each may return a promise. */
export interface UndoStep {
  undo(): unknown;
  redo(): unknown;
}

/** The editing options that List, Table and Tree all take. */
export interface EditingOptions<Item, ItemKey extends Key> {
  /** Saves a change. The cell is pending while a returned promise is. If it throws or rejects, the draft is kept. */
  onEdit?(change: CellChange<ItemKey>, details: ChangeDetails<EditReason>): unknown;
  /** Whether cells with an editor can be edited. A function decides per cell. @defaultValue true with `onEdit` */
  editable?: boolean | ((item: Item, column: string) => boolean);
  /** Adds an item below the one with the key `after`, or at the end. Return its key, or a promise of that, to open its first editor. */
  onAdd?: (place: { readonly after: ItemKey | null }) => unknown;
  /** Whether an "add" row follows the items. @defaultValue true with `onAdd` */
  addRow?: boolean;
  /** Deletes items, when the row menu asks or an added row is undone. It may return a promise. */
  onDelete?: (keys: KeySelection<ItemKey>, details?: ChangeDetails<'delete' | 'undo' | 'redo'>) => void;
  /** Puts deleted items back, one after another in the given order. Without it, a deletion cannot be undone. */
  onRestore?(rows: readonly RestoredRow<Item, ItemKey>[], details: ChangeDetails<'undo' | 'redo'>): unknown;
  /** Called when `canUndo` or `canRedo` changes. */
  onHistoryChange?: (history: { readonly canUndo: boolean; readonly canRedo: boolean }) => void;
}

/** The editing commands of a List, Table or Tree. */
export interface EditingApi<ItemKey extends Key = Key> {
  /** Scrolls to a cell and opens its editor, once its row is shown. `column` defaults to the first editable column. */
  readonly edit: (key: ItemKey, column?: string) => void;
  readonly undo: () => void;
  readonly redo: () => void;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Adds an action of the app's to the same undo history as the user's edits. */
  readonly addUndoStep: (step: UndoStep) => void;
  /** Returns the cells that have unsaved drafts. Check it before the app saves or navigates away. */
  readonly getDrafts: () => (Pick<CellDraft, 'text' | 'status'> & { readonly key: ItemKey; readonly column: string })[];
  /**
   * Returns a row's "Insert below", "Edit" and "Delete" entries, where they apply, for the `items` of a ContextMenu.
   */
  readonly rowMenu: (row: { readonly key: ItemKey }) => MenuEntry[];
}

/** A column as editing sees it. A list has one. */
export interface EditableColumn<Item> {
  readonly id: string;
  readonly label: string;
  readonly read: (item: Item) => unknown;
  readonly editor?: CellEditor;
  readonly rules?: Rules;
  readonly editable?: boolean | ((item: Item) => boolean);
}

export const hasAddRow = ({ onAdd, addRow = true }: { onAdd?: unknown; addRow?: boolean }): boolean =>
  addRow && onAdd !== undefined;
