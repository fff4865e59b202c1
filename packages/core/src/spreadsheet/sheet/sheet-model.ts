import type { Wording } from '@rolltop/validation/internal';
import { revise } from './cells/settings.js';
import { filterRowOf } from './commands/body-rows.js';
import { configureCell, configureLine, setGroup, setHidden } from './commands/configure.js';
import { copy, paste } from './commands/copy-paste.js';
import { fill } from './commands/fill.js';
import { setFilter, setFilterRow } from './commands/filtering.js';
import { judgeFreeze, setFrozen } from './commands/freezing.js';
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

/** What is behind a sheet, for the hooks and for CSV. */
export function stateOf(sheet: Sheet): SheetState {
  const state = states.get(sheet);
  if (state) return state;
  throw new TypeError('Rolltop: sheet must be what createSheet, sheetFromJSON or importCsv returns.');
}

/** Gives a sheet the provider's language, where it was given none. */
export function followLanguage(sheet: Sheet, wording: Wording): void {
  const state = stateOf(sheet);
  const before = state.language.current;
  state.language.follow(wording);
  if (state.language.current !== before) state.touch();
}

/** The public face of `state`. */
export function sheetOver(state: SheetState): Sheet {
  /** The state, for a read that signals can follow. */
  const seen = (): SheetState => (void state.revision.value, state);
  const listed = (name: AxisName, list: 'hidden' | 'frozen'): number[] =>
    state[name].indexesOf(state[name][list].keys());
  const lineOf = (name: AxisName, index: number): object => seen()[name].settings.get(state[name].idAt(index)) ?? {};
  const toModel = (name: AxisName, index: number): number =>
    seen().view[name].at(state[name].check(index, state.view[name].length));
  function toView(name: AxisName, index: number): number | null {
    const found = seen().view[name].indexOf(state[name].check(index));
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
    get locked() { return seen().locked; },
    get rowCount() { return seen().row.count; },
    get columnCount() { return seen().column.count; },
    get viewRowCount() { return seen().view.row.length; },
    get viewColumnCount() { return seen().view.column.length; },
    get merges() { return [...seen().merges.all].sort((a, b) => a.row - b.row || a.column - b.column); },
    get hiddenRows() { return seen() && listed('row', 'hidden'); },
    get hiddenColumns() { return seen() && listed('column', 'hidden'); },
    get frozenRows() { return seen() && listed('row', 'frozen'); },
    get frozenColumns() { return seen() && listed('column', 'frozen'); },
    get rowGroups() { return seen().row.groups.value; },
    get columnGroups() { return seen().column.groups.value; },
    get filterRow() { return filterRowOf(seen()); },
    get canUndo() { return !seen().locked && (state.history.canUndo || state.pending.canUndo); },
    get canRedo() { return !seen().locked && state.history.canRedo; },
    get sortedBy() {
      const by = seen().sorting.value?.by;
      const column = by ? state.column.indexOf(by.columnId) : -1;
      return by && column >= 0 ? { column, direction: by.direction } : null;
    },

    getValue: (row, column) => seen().valueAt(row, column),
    getText: (row, column) => seen().textAt(row, column),
    getInput: (row, column) => seen().textAt(row, column, true),
    setValue: (row, column, value, options) => writeCell(state, row, column, { value: value ?? null }, options?.force),
    setInput: (row, column, text) => writeCell(state, row, column, { text }),
    getCell: (row, column) => seen().settingsAt(row, column),
    setCell: (row, column, settings) => configureCell(state, row, column, settings),
    getMerge: (row, column) => seen().merges.at(row, column),
    merge: (range) => merge(state, range),
    unmerge: (range) => unmerge(state, state.merges.touching(checkRange(state, range))),

    getRowHeader: (row) => seen().row.headerOf(row),
    getColumnHeader: (column) => seen().column.headerOf(column),
    getRow: (row) => revise(lineOf('row', row), { height: state.row.sizeOf(row) }) ?? {},
    getColumn: (column) => revise(lineOf('column', column), { width: state.column.sizeOf(column) }) ?? {},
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
    showRows: (rows = listed('row', 'hidden')) =>
      setHidden(state, 'row', checkList('showRows', rows), false),
    showColumns: (columns = listed('column', 'hidden')) =>
      setHidden(state, 'column', checkList('showColumns', columns), false),
    canFreeze: ({ rows = [], columns = [] }) =>
      judgeFreeze(seen(), 'row', checkList('canFreeze', rows), true).ok &&
      judgeFreeze(state, 'column', checkList('canFreeze', columns), true).ok,
    freezeRows: (rows) => setFrozen(state, 'row', checkList('freezeRows', rows), true),
    freezeColumns: (columns) => setFrozen(state, 'column', checkList('freezeColumns', columns), true),
    unfreezeRows: (rows = listed('row', 'frozen')) =>
      setFrozen(state, 'row', checkList('unfreezeRows', rows), false),
    unfreezeColumns: (columns = listed('column', 'frozen')) =>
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
    getFilter: (column) => seen().filters.get(state.column.idAt(column))?.values ?? null,
    setFilter: (column, values) => setFilter(state, column, values === null ? null : checkList('setFilter', values)),
    copy: (ranges) => copy(state, inView(ranges)),
    paste: (ranges, content) => paste(state, state.view.isEmpty ? ranges : inView(ranges), content),
    clear: (ranges) => clearRanges(state, inView(ranges)),
    fill(source, target, mode) {
      const isInLine = source.rowCount === target.rowCount || source.columnCount === target.columnCount;
      if (isInLine && sameRange(inView([source, target]).reduce(union), target)) return fill(state, source, target, mode);
      throw new RangeError('Rolltop: the target of a fill must hold its source, and have its rows or its columns.');
    },
    summarize: (ranges) => summarize(seen(), inView(ranges)),

    setLocked(locked) {
      state.locked = locked;
      state.publish('settings');
    },
    undo: () => state.travel('undo'),
    redo: () => state.travel('redo'),
    clearHistory() {
      state.history.clear();
      state.touch();
    },
    transact: (work) => state.change('edit', work),
    subscribe(listener) {
      state.listeners.add(listener);
      return () => void state.listeners.delete(listener);
    },
    toJSON: () => writeDocument(seen()),
  };
  states.set(sheet, state);
  return sheet;
}
