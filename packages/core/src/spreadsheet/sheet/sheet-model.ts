import type { LanguageSettings } from '@rolltop/validation/internal';
import { mergeSettings } from './cells/settings.js';
import { filterRowOf } from './commands/body-rows.js';
import { configureCell, configureLine, setGroup, setHidden } from './commands/configure.js';
import { copy, paste } from './commands/copy-paste.js';
import { fill } from './commands/fill.js';
import { setFilter, setFilterRow } from './commands/filtering.js';
import { validateFreeze, setFrozen } from './commands/freezing.js';
import { checkList, checkRange } from './commands/guards.js';
import { deleteLines, insertLines, spansOfIndexes } from './commands/lines.js';
import { merge, unmerge } from './commands/merging.js';
import { setSorting, sortByColumn, sortByRows } from './commands/sorting.js';
import { clearRanges, writeCell } from './commands/write-cells.js';
import { writeDocument } from './json/write-document.js';
import { type AxisName, type CellRange, lastOf, sameRange, union } from './ranges.js';
import type { Sheet } from './sheet.js';
import type { SheetState } from './state.js';
import { summarize } from './view/summary.js';

const states = /* @__PURE__ */ new WeakMap<Sheet, SheetState>();

/** Returns the internal state of a sheet, for the hooks and for CSV import and export. */
export function stateOf(sheet: Sheet): SheetState {
  const state = states.get(sheet);
  if (state) return state;
  throw new TypeError('Rolltop: sheet must be what createSheet, sheetFromJSON or importCsv returns.');
}

/** Makes a sheet use the provider's language, unless the sheet was created with its own. */
export function followLanguage(sheet: Sheet, wording: LanguageSettings): void {
  const state = stateOf(sheet);
  const before = state.language.current;
  state.language.inherit(wording);
  if (state.language.current !== before) state.invalidate();
}

/** Wraps `state` in the public `Sheet` interface. */
export function wrapState(state: SheetState): Sheet {
  /** Returns the state, and subscribes the current effect or computed signal to its changes. */
  function tracked(): SheetState {
    void state.revision.value;
    return state;
  }
  const flaggedLines = (axis: SheetState[AxisName], list: 'hidden' | 'frozen'): number[] =>
    axis.indexesOf(axis[list].keys());
  const lineOf = (name: AxisName, index: number): object => tracked()[name].settings.get(state[name].idAt(index)) ?? {};
  const toModel = (name: AxisName, index: number): number =>
    tracked().view[name].at(state[name].check(index, state.view[name].length));
  function toView(name: AxisName, index: number): number | null {
    const found = tracked().view[name].indexOf(state[name].check(index));
    return found < 0 ? null : found;
  }
  function inView(ranges: readonly CellRange[]): readonly CellRange[] {
    if (!Array.isArray(ranges)) throw new TypeError('Rolltop: ranges must be a list. Put a single range in an array.');
    for (const name of ['row', 'column'] as const) {
      for (const index of ranges.flatMap((range) => [range[name], lastOf(range, name)])) toModel(name, index);
    }
    return ranges;
  }

  // prettier-ignore
  const sheet: Sheet = {
    get locale() { return state.language.current.locale; },
    get locked() { return tracked().locked; },
    get rowCount() { return tracked().row.count; },
    get columnCount() { return tracked().column.count; },
    get viewRowCount() { return tracked().view.row.length; },
    get viewColumnCount() { return tracked().view.column.length; },
    get merges() { return [...tracked().merges.all].sort((a, b) => a.row - b.row || a.column - b.column); },
    get hiddenRows() { return flaggedLines(tracked().row, 'hidden'); },
    get hiddenColumns() { return flaggedLines(tracked().column, 'hidden'); },
    get frozenRows() { return flaggedLines(tracked().row, 'frozen'); },
    get frozenColumns() { return flaggedLines(tracked().column, 'frozen'); },
    get rowGroups() { return tracked().row.groups.value; },
    get columnGroups() { return tracked().column.groups.value; },
    get filterRow() { return filterRowOf(tracked()); },
    get canUndo() { return !tracked().locked && (state.history.canUndo || state.pending.canUndo); },
    get canRedo() { return !tracked().locked && state.history.canRedo; },
    get sortedBy() {
      const by = tracked().sorting.value?.by;
      const column = by ? state.column.indexOf(by.columnId) : -1;
      return by && column >= 0 ? { column, direction: by.direction } : null;
    },

    getValue: (row, column) => tracked().valueAt(row, column),
    getText: (row, column) => tracked().textAt(row, column),
    getInput: (row, column) => tracked().inputTextAt(row, column),
    setValue: (row, column, value, options) => writeCell(state, row, column, { value: value ?? null }, options?.force),
    setInput: (row, column, text) => writeCell(state, row, column, { text }),
    getCell: (row, column) => tracked().settingsAt(row, column),
    setCell: (row, column, settings) => configureCell(state, row, column, settings),
    getMerge: (row, column) => tracked().merges.at(row, column),
    merge: (range) => merge(state, range),
    unmerge: (range) => unmerge(state, state.merges.touching(checkRange(state, range))),

    getRowHeader: (row) => tracked().row.headerOf(row),
    getColumnHeader: (column) => tracked().column.headerOf(column),
    getRow: (row) => mergeSettings(lineOf('row', row), { height: state.row.sizeOf(row) }) ?? {},
    getColumn: (column) => mergeSettings(lineOf('column', column), { width: state.column.sizeOf(column) }) ?? {},
    setRow: (row, settings) => configureLine(state, 'row', row, settings),
    setColumn: (column, settings) => configureLine(state, 'column', column, settings),
    insertRows: (row, count = 1) => insertLines(state, 'row', row, count),
    insertColumns: (column, count = 1) => insertLines(state, 'column', column, count),
    deleteRows: (rows) =>
      deleteLines(state, 'row', spansOfIndexes(state, 'row', checkList('deleteRows', rows))),
    deleteColumns: (columns) =>
      deleteLines(state, 'column', spansOfIndexes(state, 'column', checkList('deleteColumns', columns))),
    hideRows: (rows) => setHidden(state, 'row', checkList('hideRows', rows), true),
    hideColumns: (columns) => setHidden(state, 'column', checkList('hideColumns', columns), true),
    showRows: (rows = flaggedLines(state.row, 'hidden')) =>
      setHidden(state, 'row', checkList('showRows', rows), false),
    showColumns: (columns = flaggedLines(state.column, 'hidden')) =>
      setHidden(state, 'column', checkList('showColumns', columns), false),
    canFreeze: ({ rows = [], columns = [] }) =>
      validateFreeze(tracked(), 'row', checkList('canFreeze', rows), true).ok &&
      validateFreeze(state, 'column', checkList('canFreeze', columns), true).ok,
    freezeRows: (rows) => setFrozen(state, 'row', checkList('freezeRows', rows), true),
    freezeColumns: (columns) => setFrozen(state, 'column', checkList('freezeColumns', columns), true),
    unfreezeRows: (rows = flaggedLines(state.row, 'frozen')) =>
      setFrozen(state, 'row', checkList('unfreezeRows', rows), false),
    unfreezeColumns: (columns = flaggedLines(state.column, 'frozen')) =>
      setFrozen(state, 'column', checkList('unfreezeColumns', columns), false),
    groupRows: (start, count, options) => setGroup(state, 'row', start, count, options?.folded ?? false),
    groupColumns: (start, count, options) => setGroup(state, 'column', start, count, options?.folded ?? false),
    ungroupRows: (start, count) => setGroup(state, 'row', start, count),
    ungroupColumns: (start, count) => setGroup(state, 'column', start, count),

    toViewRow: (row) => toView('row', row),
    toViewColumn: (column) => toView('column', column),
    toModelRow: (row) => toModel('row', row),
    toModelColumn: (column) => toModel('column', column),
    sort: (column, direction = 'asc', compare) => sortByColumn(state, column, direction, compare),
    sortRows: (compare) => sortByRows(state, compare),
    clearSort: () => setSorting(state, undefined),
    setFilterRow: (row) => setFilterRow(state, row),
    getFilter: (column) => tracked().filters.get(state.column.idAt(column))?.values ?? null,
    setFilter: (column, values) => setFilter(state, column, values === null ? null : checkList('setFilter', values)),
    copy: (ranges) => copy(state, inView(ranges)),
    paste: (ranges, content) => paste(state, state.view.isEmpty ? ranges : inView(ranges), content),
    clear: (ranges) => clearRanges(state, inView(ranges)),
    fill(source, target, mode) {
      const isInLine = source.rowCount === target.rowCount || source.columnCount === target.columnCount;
      if (isInLine && sameRange(inView([source, target]).reduce(union), target)) return fill(state, source, target, mode);
      throw new RangeError('Rolltop: the target of a fill must hold its source, and have its rows or its columns.');
    },
    summarize: (ranges) => summarize(tracked(), inView(ranges)),

    setLocked(locked) {
      state.locked = locked;
      state.publish('settings');
    },
    undo: () => state.undoOrRedo('undo'),
    redo: () => state.undoOrRedo('redo'),
    clearHistory() {
      state.history.clear();
      state.invalidate();
    },
    transact: (work) => state.change('edit', work),
    subscribe(listener) {
      state.listeners.add(listener);
      return () => {
        state.listeners.delete(listener);
      };
    },
    toJSON: () => writeDocument(tracked()),
  };
  states.set(sheet, state);
  return sheet;
}
