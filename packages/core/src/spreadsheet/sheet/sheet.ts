import type { ClipboardContent } from '../../collections/clipboard/write-clipboard.js';
import type { SortDirection } from '../../collections/sorting/sort-state.js';
import type { LanguageOptions } from '../../forms/checks/language.js';
import type { CellValue } from './cells/cell-type.js';
import type { CellSettings, ColumnSettings, LineGroup, RowSettings } from './cells/settings.js';
import type { SheetChange } from './changes.js';
import type { CopyResult, PasteResult } from './commands/copy-paste.js';
import type { SheetFillMode } from './commands/fill.js';
import type { CompareCellValues } from './commands/sorting.js';
import type { SheetDocument } from './json/document.js';
import type { SheetOutcome } from './outcomes.js';
import type { CellRange } from './ranges.js';
import type { RangeSummary } from './view/summary.js';

export interface SheetOptions extends LanguageOptions {
  /** The number of rows. @defaultValue 100, or as many as `values` needs */
  readonly rowCount?: number;
  /** The number of columns. @defaultValue 15, or as many as `values` and `columns` need */
  readonly columnCount?: number;
  /** The settings of the first columns. @defaultValue none */
  readonly columns?: readonly (ColumnSettings | undefined)[];
  /** The settings of the first rows. @defaultValue none */
  readonly rows?: readonly (RowSettings | undefined)[];
  /** The initial values, row by row. A value that does not fit its cell's type is kept unchanged. @defaultValue none */
  readonly values?: readonly (readonly (CellValue | undefined)[])[];
  /** The height of every row in pixels, or a function of the model index. @defaultValue the density's */
  readonly rowHeight?: number | ((row: number) => number | undefined);
  /** The width in pixels of every column that has no `width`. @defaultValue 100 */
  readonly columnWidth?: number;
  /** Refuses every change of values, merges, rows and columns. @defaultValue false */
  readonly locked?: boolean;
  /** Whether a paste that runs past the end adds rows and columns. @defaultValue true */
  readonly canGrow?: boolean;
}

/** Model indexes of rows or of columns. */
export type LineIndexes = Iterable<number>;

/** Cells, by model indexes. */
export interface SheetCells {
  getValue(row: number, column: number): CellValue;
  /** The value as its cell shows it. */
  getText(row: number, column: number): string;
  /**
   * The text that the cell's editor starts with. It is never rounded, and an untyped number appears as it was typed.
   */
  getInput(row: number, column: number): string;
  /** Converts a value to the cell's type, or refuses it. `force` writes to a read-only cell or a locked sheet. */
  setValue(row: number, column: number, value: CellValue, options?: { readonly force?: boolean }): SheetOutcome;
  /** Reads a text as if it had been typed. */
  setInput(row: number, column: number, text: string): SheetOutcome;
  /** The cell's effective settings, including those inherited from its row and column. */
  getCell(row: number, column: number): CellSettings;
  /** Changes the given settings and keeps the others. `undefined` removes a setting. */
  setCell(row: number, column: number, settings: CellSettings): void;
  readonly merges: readonly CellRange[];
  getMerge(row: number, column: number): CellRange | undefined;
  /** Merges a range together with the merges that it touches. Only the first value is kept. */
  merge(range: CellRange): SheetOutcome;
  /** Splits every merge that the range touches. */
  unmerge(range: CellRange): SheetOutcome;
}

/** Rows and columns, by model indexes. */
export interface SheetLines {
  readonly rowCount: number;
  readonly columnCount: number;
  getRowHeader(row: number): string;
  getColumnHeader(column: number): string;
  getRow(row: number): RowSettings;
  getColumn(column: number): ColumnSettings;
  /** Changes the given settings and keeps the others. `undefined` removes a setting. */
  setRow(row: number, settings: RowSettings): void;
  setColumn(column: number, settings: ColumnSettings): void;
  /** Inserts rows before `row`. Pass `rowCount` to append them. */
  insertRows(row: number, count?: number): SheetOutcome;
  insertColumns(column: number, count?: number): SheetOutcome;
  deleteRows(rows: LineIndexes): SheetOutcome;
  deleteColumns(columns: LineIndexes): SheetOutcome;
  readonly hiddenRows: readonly number[];
  readonly hiddenColumns: readonly number[];
  hideRows(rows: LineIndexes): void;
  hideColumns(columns: LineIndexes): void;
  /** Shows these rows again, or all rows. */
  showRows(rows?: LineIndexes): void;
  showColumns(columns?: LineIndexes): void;
  readonly frozenRows: readonly number[];
  readonly frozenColumns: readonly number[];
  /** Whether these rows and columns can be frozen too. They cannot if that would split a merge or exceed the limit. */
  canFreeze(lines: { readonly rows?: LineIndexes; readonly columns?: LineIndexes }): boolean;
  freezeRows(rows: LineIndexes): SheetOutcome;
  freezeColumns(columns: LineIndexes): SheetOutcome;
  /** Unfreezes these rows, or all rows. */
  unfreezeRows(rows?: LineIndexes): SheetOutcome;
  unfreezeColumns(columns?: LineIndexes): SheetOutcome;
  readonly rowGroups: readonly LineGroup[];
  readonly columnGroups: readonly LineGroup[];
  /** Creates an outline group of these rows. If the group already exists, folds or unfolds it. */
  groupRows(start: number, count: number, options?: { readonly folded?: boolean }): void;
  groupColumns(start: number, count: number, options?: { readonly folded?: boolean }): void;
  ungroupRows(start: number, count: number): void;
  ungroupColumns(start: number, count: number): void;
}

/** Which rows and columns are shown, and in what order. The ranges here are in view indexes. */
export interface SheetArrangement {
  readonly viewRowCount: number;
  readonly viewColumnCount: number;
  /** Returns the view index of a model row, or `null` if the row is not shown. */
  toViewRow(row: number): number | null;
  toViewColumn(column: number): number | null;
  toModelRow(viewRow: number): number;
  toModelColumn(viewColumn: number): number;
  readonly sortedBy: { readonly column: number; readonly direction: SortDirection } | null;
  /** Sorts the rows below the filter row, leaving frozen ones in place. Empty cells go last. */
  sort(column: number, direction?: SortDirection, compare?: CompareCellValues): void;
  /** Sorts by a comparator of model rows. */
  sortRows(compare: (a: number, b: number) => number): void;
  clearSort(): void;
  readonly filterRow: number | 'header' | null;
  /** Puts filter buttons on a row, or on the column headers. `null` removes them and their filters. */
  setFilterRow(row: number | 'header' | null): void;
  /** The values that a column's filter lets through, or `null` if it has none. */
  getFilter(column: number): readonly CellValue[] | null;
  setFilter(column: number, values: Iterable<CellValue> | null): void;
  copy(ranges: readonly CellRange[]): CopyResult;
  paste(ranges: readonly CellRange[], content: Partial<ClipboardContent>): PasteResult;
  clear(ranges: readonly CellRange[]): SheetOutcome;
  /** Fills `target` from `source`. `target` must be `source` extended along its rows or its columns. */
  fill(source: CellRange, target: CellRange, mode?: SheetFillMode): SheetOutcome;
  summarize(ranges: readonly CellRange[]): RangeSummary;
}

/** A grid of values. Everything that is read from it is observable, as a signal is. */
export interface Sheet extends SheetCells, SheetLines, SheetArrangement {
  readonly locale: string;
  readonly locked: boolean;
  setLocked(locked: boolean): void;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Returns whether there was a step to undo. */
  undo(): boolean;
  redo(): boolean;
  /** Clears the undo history, for example after setting the sheet up. */
  clearHistory(): void;
  /** Groups all the changes of `work` into one undo step and one event. If `work` throws, they are rolled back. */
  transact<Result>(work: () => Result): Result;
  /**
   * Calls `listener` after each change, until the returned function is called. Changes that the listener makes join the
   * same undo step.
   */
  subscribe(listener: (change: SheetChange) => void): () => void;
  toJSON(): SheetDocument;
}
