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
  /** The values to start with, row by row. One that does not fit its cell's type stays as it is. @defaultValue none */
  readonly values?: readonly (readonly (CellValue | undefined)[])[];
  /** Pixels for every row, or a function of the model index. @defaultValue the density's */
  readonly rowHeight?: number | ((row: number) => number | undefined);
  /** Pixels for every column that has no `width`. @defaultValue 100 */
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
  /** What the cell's editor starts with: every digit, and an untyped number as it was typed. */
  getInput(row: number, column: number): string;
  /** Converts a value to the cell's type, or refuses it. `force` writes to a read-only cell or a locked sheet. */
  setValue(row: number, column: number, value: CellValue, options?: { readonly force?: boolean }): SheetOutcome;
  /** Reads a text as if it had been typed. */
  setInput(row: number, column: number, text: string): SheetOutcome;
  /** The settings in force, with those of its row and column. */
  getCell(row: number, column: number): CellSettings;
  /** Changes the settings that are named. `undefined` removes one. */
  setCell(row: number, column: number, settings: CellSettings): void;
  readonly merges: readonly CellRange[];
  getMerge(row: number, column: number): CellRange | undefined;
  /** Merges a range with the merges that it touches. Its first value stays. */
  merge(range: CellRange): SheetOutcome;
  /** Takes apart every merge that the range touches. */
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
  /** Changes the settings that are named. `undefined` removes one. */
  setRow(row: number, settings: RowSettings): void;
  setColumn(column: number, settings: ColumnSettings): void;
  /** Inserts before `row`, which may be `rowCount`. */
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
  /** Whether these can be frozen as well, which they cannot if that would cut through a merge. */
  canFreeze(lines: { readonly rows?: LineIndexes; readonly columns?: LineIndexes }): boolean;
  freezeRows(rows: LineIndexes): SheetOutcome;
  freezeColumns(columns: LineIndexes): SheetOutcome;
  /** Unfreezes these rows, or all rows. */
  unfreezeRows(rows?: LineIndexes): SheetOutcome;
  unfreezeColumns(columns?: LineIndexes): SheetOutcome;
  readonly rowGroups: readonly LineGroup[];
  readonly columnGroups: readonly LineGroup[];
  /** Makes an outline group of these rows, or folds or unfolds the one that there is. */
  groupRows(start: number, count: number, options?: { readonly folded?: boolean }): void;
  groupColumns(start: number, count: number, options?: { readonly folded?: boolean }): void;
  ungroupRows(start: number, count: number): void;
  ungroupColumns(start: number, count: number): void;
}

/** What shows, and in which order. The ranges here are in view indexes. */
export interface SheetArrangement {
  readonly viewRowCount: number;
  readonly viewColumnCount: number;
  /** Where a row of the model shows, or `null` if it does not. */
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
  /** Fills `target` from `source`, which it must hold and outgrow in one direction. */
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
  /** Forgets the steps so far, such as those that set the sheet up. */
  clearHistory(): void;
  /** Makes one undo step and one event of all that `work` does. If it throws, its changes are rolled back. */
  transact<Result>(work: () => Result): Result;
  /** Calls `listener` after each change, until the returned function is called. Its writes join the same undo step. */
  subscribe(listener: (change: SheetChange) => void): () => void;
  toJSON(): SheetDocument;
}
