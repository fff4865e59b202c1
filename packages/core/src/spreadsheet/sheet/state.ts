import { signal, untracked } from '@preact/signals-core';
import type { MessageParams } from '@rolltop/validation';
import { translate } from '@rolltop/validation/internal';
import type { SortDirection } from '../../collections/sorting/sort-state.js';
import { Language, type LanguageOptions } from '../../forms/checks/language.js';
import type { CellValue } from './cells/cell-type.js';
import { type CellContent, valueOf, formatContent } from './cells/content.js';
import { changesCut, type CutCells } from './cells/cut-cells.js';
import type { CellSettings } from './cells/settings.js';
import { describeChange, type LineIds, type SheetChange, type SheetChangeReason } from './changes.js';
import { type SheetMessage, sheetMessages } from './messages.js';
import { PendingWork } from './pending-work.js';
import type { AxisName, CellPosition } from './ranges.js';
import { SheetAxis } from './storage/axis.js';
import { CellGrid, cellKey } from './storage/cell-grid.js';
import { SheetHistory, type SheetUndoStep } from './storage/history.js';
import { RangeSet } from './storage/range-set.js';
import type { RowInsertion, RowList } from './storage/row-list.js';
import { VersionedMap, SingleValueStore } from './storage/stores.js';
import { createViewCache, type SheetView } from './view/sheet-view.js';

export interface AppliedSort {
  /** The sorted column. It is absent if the order came from `sortRows`. */
  readonly by?: { readonly columnId: number; readonly direction: SortDirection };
  /** The sorted rows, in order. They are rearranged among their own positions, and other rows stay in place. */
  readonly rows: RowList;
}

export interface AppliedFilter {
  readonly values: readonly CellValue[];
  /** The rows that failed the filter when it was set. A row that is edited afterwards stays in view. */
  readonly rows: RowList;
}

const NO_SETTINGS: CellSettings = {};

/** All the data of a sheet. Commands are functions that take this state. Positions here are model indexes. */
export class SheetState {
  readonly row: SheetAxis;
  readonly column: SheetAxis;
  readonly contents = new CellGrid<CellContent>();
  readonly settings = new CellGrid<CellSettings>();
  readonly merges = new RangeSet();
  readonly sorting = new SingleValueStore<AppliedSort | undefined>(undefined);
  /** The latest insertion of rows since the sort. It links to the earlier ones. */
  readonly insertion = new SingleValueStore<RowInsertion | undefined>(undefined);
  /** The filters, by column id. */
  readonly filters = new VersionedMap<number, AppliedFilter>();
  /** The id of the row that has the filter buttons. */
  readonly filterRow = new SingleValueStore<number | 'header' | null>(null);
  locked = false;
  canGrow = true;
  /** The cut cells that wait for a paste. Undo and redo do not restore this. */
  cut: CutCells | undefined;
  /** The row whose edit is being saved. A filter that a listener sets during the save does not hide this row. */
  editedRowId: number | undefined;
  readonly history = new SheetHistory();
  readonly language: Language;
  readonly revision = signal(0);
  readonly pending = new PendingWork(this);
  readonly listeners = new Set<(change: SheetChange) => void>();
  readonly #view = createViewCache(this);

  constructor(counts: Readonly<Record<AxisName, number>>, language: LanguageOptions) {
    this.row = new SheetAxis('row', counts.row);
    this.column = new SheetAxis('column', counts.column);
    this.language = new Language(language);
  }

  get view(): SheetView {
    return this.#view();
  }

  /** The model indexes of the rows that are sorted, in their order. */
  sortedRows(): Uint32Array {
    return this.sorting.value?.rows.indexesIn(this.row.ids.value, this.insertion.value) ?? new Uint32Array();
  }

  translate(key: SheetMessage, params?: MessageParams): string {
    return translate(sheetMessages, key, params, this.language.current);
  }

  keyOf(row: number, column: number): number {
    return cellKey(this.row.idAt(row), this.column.idAt(column));
  }

  /**
   * Returns the cell that holds the value shown at a position: the first cell of its merge, or else the cell itself.
   */
  anchorOf(row: number, column: number): CellPosition {
    const merge = this.merges.at(row, column);
    return merge ? { row: merge.row, column: merge.column } : { row, column };
  }

  contentAt(row: number, column: number): CellContent | undefined {
    return this.contents.at(this.row.idAt(row), this.column.idAt(column));
  }

  valueAt(row: number, column: number): CellValue {
    return valueOf(this.contentAt(row, column));
  }

  settingsAt(row: number, column: number): CellSettings {
    const rowId = this.row.idAt(row);
    const columnId = this.column.idAt(column);
    const ofColumn = this.column.settings.get(columnId);
    const ofRow = this.row.settings.get(rowId);
    const own = this.settings.at(rowId, columnId);
    return own || ofRow ? { ...ofColumn, ...ofRow, ...own } : (ofColumn ?? NO_SETTINGS);
  }

  /** The value as its cell shows it. */
  textAt(row: number, column: number): string {
    return formatContent(this.contentAt(row, column), this.settingsAt(row, column).type, this.language.current);
  }

  /** The text that the cell's editor starts with, which has every digit. */
  inputTextAt(row: number, column: number): string {
    return formatContent(this.contentAt(row, column), this.settingsAt(row, column).type, this.language.current, true);
  }

  /** A cell's name by the headers that the user sees: "B3", or "Price, row 3". */
  labelOf(row: number, column: number): string {
    const headers = { row: this.row.headerOf(row), column: this.column.headerOf(column) };
    const own = this.column.settings.get(this.column.idAt(column)) ?? {};
    const isPlain = own.header === undefined && headers.row === String(row + 1);
    return isPlain ? headers.column + headers.row : this.translate('sheet.cell', headers);
  }

  /** Runs `work` as one undo step and one event. Its writes are rolled back if `accepts` rejects its result. */
  change<Result>(reason: SheetChangeReason, work: () => Result, accepts?: (result: Result) => boolean): Result {
    const before = this.#lineIds;
    const { result, step } = this.history.record(work, accepts);
    if (step) this.publish(reason, step, before);
    return result;
  }

  /** Runs `work` as `change` does, but rolls everything back unless the result is `ok`. */
  attempt<Result extends { readonly ok: boolean }>(reason: SheetChangeReason, work: () => Result): Result {
    const result = this.change(reason, work, ({ ok }) => ok);
    // Rolling back may have rebuilt the view.
    if (!result.ok) this.invalidate();
    return result;
  }

  /** Runs `work` as the user's edit of a row, with `editedRowId` set meanwhile. */
  editRow<Result>(rowId: number, work: () => Result): Result {
    this.editedRowId = rowId;
    try {
      return this.change('edit', work);
    } finally {
      this.editedRowId = undefined;
    }
  }

  setCut(cut: CutCells | undefined): void {
    this.cut = cut;
    this.invalidate();
  }

  undoOrRedo(reason: 'undo' | 'redo'): boolean {
    if (this.history.recording) throw new Error(`Rolltop: ${reason} was called inside transact. Call it afterwards.`);
    if (reason === 'undo' && !this.locked && this.pending.undo()) return true;
    const before = this.#lineIds;
    const step = this.locked ? undefined : this.history.undoOrRedo(reason);
    if (step) this.publish(reason, step, before);
    return step !== undefined;
  }

  /** Bumps the revision, so that whatever observes the sheet renders again. */
  invalidate(): void {
    this.revision.value = this.revision.peek() + 1;
  }

  /** Notifies listeners of a change. What listeners and effects write in response joins the same undo step. */
  publish(reason: SheetChangeReason, step: SheetUndoStep = [], before = this.#lineIds): void {
    const change = describeChange(reason, step, this.contents, [this.#lineIds, before]);
    if (this.cut && changesCut(step, this.contents, this.cut)) this.cut = undefined;
    const notify = (): void => {
      this.invalidate();
      untracked(() => [...this.listeners].forEach((listener) => listener(change)));
    };
    if (step.length > 0) this.history.joining(notify);
    else notify();
  }

  get #lineIds(): LineIds {
    return { rows: this.row.ids.value, columns: this.column.ids.value };
  }
}
