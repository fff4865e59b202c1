import { sameOrder, sameValues } from '../../../base/items/items.js';
import { CHUNK_SIZE, inChunks, runToEnd, type Work } from '../../../base/scheduling/work.js';
import type { CellValue } from '../cells/cell-type.js';
import type { AppliedFilter, SheetState } from '../state.js';
import { RowList } from '../storage/row-list.js';
import { bodyRows } from './body-rows.js';

const keyOf = (columnId: number): string => `filter ${columnId}`;

/**
 * Returns the value that a filter sees. Every row of a merge has the merge's value, which keeps those rows together.
 */
function shownValue(state: SheetState, row: number, column: number): CellValue {
  const anchor = state.anchorOf(row, column);
  return state.valueAt(anchor.row, anchor.column);
}

function* filterOf(state: SheetState, column: number, wanted: ReadonlySet<CellValue>): Work<AppliedFilter> {
  const body = yield* bodyRows(state);
  const edited = state.editedRowId === undefined ? -1 : state.row.indexOf(state.editedRowId);
  const failing = new Uint32Array(body.length);
  let length = 0;
  yield* inChunks(body.length, CHUNK_SIZE, (from, to) => {
    for (let at = from; at < to; at++) {
      const row = body[at]!;
      if (row !== edited && !wanted.has(shownValue(state, row, column))) failing[length++] = row;
    }
  });
  return { values: [...wanted], rows: new RowList(failing.slice(0, length), state.row.ids.value) };
}

function sameFilter(state: SheetState, a: AppliedFilter, b: AppliedFilter): boolean {
  const ids = state.row.ids.value;
  return sameValues(a.values, b.values) && sameOrder(a.rows.indexesIn(ids), b.rows.indexesIn(ids));
}

function writeFilter(state: SheetState, columnId: number, filter: AppliedFilter | undefined): void {
  state.pending.cancel(keyOf(columnId));
  const old = state.filters.get(columnId);
  // Setting an identical filter would add an undo step that changes nothing.
  if (filter && old && sameFilter(state, filter, old)) return;
  state.change('filter', () => state.history.write(state.filters, columnId, filter));
}

export function setFilter(state: SheetState, column: number, values: Iterable<CellValue> | null): void {
  const columnId = state.column.idAt(column);
  writeFilter(state, columnId, values === null ? undefined : runToEnd(filterOf(state, column, new Set(values))));
}

/** Filters a column to those of `values` that pass `test`. A long sheet is filtered in time slices. */
export function requestFilter(
  state: SheetState,
  column: number,
  values: readonly CellValue[],
  test: (value: CellValue) => boolean,
): void {
  const columnId = state.column.idAt(column);
  function* work(index: number): Work<AppliedFilter> {
    const wanted = new Set<CellValue>();
    yield* inChunks(values.length, CHUNK_SIZE, (from, to) => {
      for (const value of values.slice(from, to)) if (test(value)) wanted.add(value);
    });
    return yield* filterOf(state, index, wanted);
  }
  const finish = (filter: AppliedFilter): void => writeFilter(state, columnId, filter);
  state.pending.add({ key: keyOf(columnId), columnId, isUndoable: true, work, finish });
}

/** Whether a filter has been requested for a column and is not yet applied. */
export function isFilterPending(state: SheetState, columnId: number): boolean {
  return state.pending.has(keyOf(columnId));
}

export function setFilterRow(state: SheetState, row: number | 'header' | null): void {
  const { history, filters } = state;
  state.change('filter', () => {
    history.write(state.filterRow, null, typeof row === 'number' ? state.row.idAt(row) : row);
    for (const id of [...filters.keys()]) history.write(filters, id, undefined);
    for (const id of state.pending.columnIds) state.pending.cancel(keyOf(id));
  });
}

/** The values that a column's filter can choose from, each with its text. */
export function* textsByValue(state: SheetState, column: number): Work<Map<CellValue, string>> {
  const body = yield* bodyRows(state);
  const texts = new Map<CellValue, string>();
  yield* inChunks(body.length, CHUNK_SIZE, (from, to) => {
    for (let at = from; at < to; at++) {
      const anchor = state.anchorOf(body[at]!, column);
      const value = state.valueAt(anchor.row, anchor.column);
      if (!texts.has(value)) texts.set(value, state.textAt(anchor.row, anchor.column));
    }
  });
  return texts;
}
