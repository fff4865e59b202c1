import type { CellPosition, ClipboardContent, ScrollAlign, Sheet, SheetOutcome, SheetSelection } from '@rolltop/core';
import type { ReactNode, Ref } from 'react';
import type { ChangeDetails } from '../../base/state/use-controllable.js';
import type { CellEditor } from '../../collections/editing/cell-editor.js';
import type { MenuEntry } from '../../popups/menu/entries.js';

/** What changed a spreadsheet's selection. */
export type SheetSelectionReason = 'pointer' | 'keyboard' | 'edit' | 'api';

/** Why the edited cell changed. `'move'` means that rows or columns were inserted or deleted before the cell. */
export type SheetEditingReason = 'start' | 'end' | 'move';

/** A small button beside a row's or a column's header. */
export interface SpreadsheetPicker {
  /** The button's name, which is also its entry in the context menu. */
  readonly label: string;
  /** The button's icon. @defaultValue a dot */
  readonly icon?: ReactNode;
  /** For a button that folds something, whether that content is open. @defaultValue none */
  readonly expanded?: boolean;
  readonly onAction: () => void;
}

/** A row or column that the user is resizing, by model index and in pixels at full zoom. */
export interface SheetResize {
  readonly axis: 'row' | 'column';
  readonly index: number;
  readonly size: number;
}

/** A scroll position in zoomed pixels, from the top and from the start edge (the left, or the right in RTL). */
export interface SheetOffset {
  readonly top: number;
  readonly start: number;
}

/** Each function replaces a built-in action, and can run the built-in action through its last argument. */
export interface SheetActions {
  /** Returns what to put on the clipboard, if anything. A cut calls `copy` at once, and `delete` when it is pasted. */
  readonly copy?: (selection: SheetSelection, copy: () => ClipboardContent | undefined) => ClipboardContent | undefined;
  readonly paste?: (
    selection: SheetSelection,
    content: ClipboardContent,
    paste: (content: Partial<ClipboardContent>) => void,
  ) => void;
  readonly delete?: (selection: SheetSelection, clear: () => void) => void;
}

/** The commands on a spreadsheet's `apiRef`. Cells are given in model indexes. */
export interface SpreadsheetApi {
  /** Brings a cell into view, unless it is hidden. */
  scrollTo(cell: Partial<CellPosition>, options?: { readonly align?: ScrollAlign }): void;
  /** Selects a cell and opens its editor. */
  edit(cell: CellPosition): void;
  /** Saves the draft, if there is one. Returns `false` if it is refused. */
  commit(): boolean;
  /** Drops the draft, if there is one, as Escape does. */
  cancel(): void;
  /** The cell whose editor is open, or `null`. */
  getEditingCell(): CellPosition | null;
  focus(): void;
  getScrollOffset(): SheetOffset;
  setScrollOffset(offset: Partial<SheetOffset>): void;
  /** Fits these rows to their content, or all rows if none are given. */
  fitRows(rows?: readonly number[]): void;
  fitColumns(columns: readonly number[]): void;
  /** Gives every row the height of the tallest. */
  levelRows(): void;
  /** Gives every row the height that the sheet was made with. */
  resetRows(): void;
}

export interface SpreadsheetOptions {
  /** The model, from `createSheet`, `sheetFromJSON` or `importCsv`. */
  sheet: Sheet;
  /** The active cell and the ranges, in view indexes. */
  selection?: SheetSelection;
  /** The selection to start with. @defaultValue the first cell */
  defaultSelection?: SheetSelection;
  /** Called when the user or a command changes the selection. @defaultValue none */
  onSelectionChange?: (selection: SheetSelection, details: ChangeDetails<SheetSelectionReason>) => void;
  /** Called with the cell whose editor is open, by model indexes, or `null` once none is. @defaultValue none */
  onEditingCellChange?: (cell: CellPosition | null, details: ChangeDetails<SheetEditingReason>) => void;
  /** The scale, from 0.1 to 2. */
  zoom?: number;
  /** The scale to start with. @defaultValue 1 */
  defaultZoom?: number;
  /** Called when the user zooms. @defaultValue none */
  onZoomChange?: (zoom: number, details: ChangeDetails<'keyboard'>) => void;
  /** Whether the row headers show. @defaultValue true */
  rowHeaders?: boolean;
  /** Whether the column headers show. @defaultValue true */
  columnHeaders?: boolean;
  /** The width of the row headers, in pixels at full zoom. @defaultValue enough for the headers */
  rowHeaderWidth?: number;
  /** Whether the selection has an outline. A cell's `outline` setting turns it off for that cell. @defaultValue true */
  outline?: boolean;
  /** Whether the selection has a fill handle. @defaultValue true */
  fillHandle?: boolean;
  /** Whether the menu offers to freeze and unfreeze. @defaultValue true */
  freezable?: boolean;
  /** Whether the menu offers to freeze rows. @defaultValue `freezable` */
  freezableRows?: boolean;
  /** Whether the menu offers to freeze columns. @defaultValue `freezable` */
  freezableColumns?: boolean;
  /** Keeps each row high enough for its content, unless it has been given a height of its own. @defaultValue false */
  autoFitRows?: boolean;
  /** Editors by the name of the cell type that each is for. @defaultValue the built-in ones */
  editors?: Readonly<Record<string, CellEditor>>;
  /** Gives the picker of a row, by model index, if it has one. @defaultValue none */
  getRowPicker?: (row: number) => SpreadsheetPicker | undefined;
  /** Gives the picker of a column, by model index, if it has one. @defaultValue none */
  getColumnPicker?: (column: number) => SpreadsheetPicker | undefined;
  /** Maps the built-in context menu entries to those to show. With none, the browser's menu shows. @defaultValue all */
  menu?: (entries: readonly MenuEntry[], selection: SheetSelection) => readonly MenuEntry[];
  /** Replacements for copy, paste and delete. @defaultValue none */
  actions?: SheetActions;
  /** Called as a row or column is dragged to another size. @defaultValue none */
  onResize?: (resize: SheetResize) => void;
  /** Called once the new size is in the sheet. @defaultValue none */
  onResizeCommit?: (resize: SheetResize) => void;
  /** Called when the sheet refuses a user's action, or a part of it. @defaultValue none */
  onRefuse?: (result: SheetOutcome) => void;
  /** Receives `scrollTo`, `edit` and the other commands. @defaultValue none */
  apiRef?: Ref<SpreadsheetApi>;
}
