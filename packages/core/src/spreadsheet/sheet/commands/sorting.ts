import { CHUNK_SIZE, inChunks, runToEnd, type Work } from '../../../base/scheduling/work.js';
import { sortRows } from '../../../collections/sorting/sort-rows.js';
import type { SortDirection } from '../../../collections/sorting/sort-state.js';
import type { CellValue } from '../cells/cell-type.js';
import { type CellContent, valueOf } from '../cells/content.js';
import type { SheetState, AppliedSort } from '../state.js';
import { RowList } from '../storage/row-list.js';
import { bodyRows } from './body-rows.js';
import { foreignAmounts } from './sort-amounts.js';

/** Orders two cell values, as the comparator of `Array.prototype.sort` does. It is never called for empty cells. */
export type CompareCellValues = (a: NonNullable<CellValue>, b: NonNullable<CellValue>) => number;

const SORT = 'sort';

/** Returns the body rows in the order of the previous sort, so that a new sort keeps that order among equal values. */
function* bodyAsSorted(state: SheetState): Work<Uint32Array> {
  const body = yield* bodyRows(state);
  if (!state.sorting.value) return body;
  const isLeft = new Uint8Array(state.row.count);
  for (let at = 0; at < body.length; at++) isLeft[body[at]!] = 1;
  const rows = new Uint32Array(body.length);
  let length = 0;
  for (const source of [state.sortedRows(), body]) {
    yield* inChunks(source.length, CHUNK_SIZE, (from, to) => {
      for (let at = from; at < to; at++) {
        const row = source[at]!;
        if (isLeft[row]) rows[length++] = row;
        isLeft[row] = 0;
      }
    });
  }
  return rows;
}

export function setSorting(state: SheetState, sorting: AppliedSort | undefined): void {
  state.pending.cancel(SORT);
  state.change('sort', () => {
    state.history.write(state.sorting, null, sorting);
    state.history.write(state.insertion, null, undefined);
  });
}

function* sortingBy(
  state: SheetState,
  column: number,
  direction: SortDirection,
  compare?: CompareCellValues,
): Work<AppliedSort> {
  const columnId = state.column.idAt(column);
  // A list sorts by its labels, which are what the user sees.
  const byText = !compare && state.column.settings.get(columnId)?.type?.kind === 'list';
  const { locale } = state.language.current;
  const rows = yield* bodyAsSorted(state);
  const contents = new Array<CellContent | undefined>(rows.length);
  yield* inChunks(rows.length, CHUNK_SIZE, (from, to) => {
    for (let at = from; at < to; at++) {
      const anchor = state.anchorOf(rows[at]!, column);
      contents[at] = byText ? state.textAt(anchor.row, anchor.column) : state.contentAt(anchor.row, anchor.column);
    }
  });
  const amounts = compare ? undefined : yield* foreignAmounts(contents, locale);
  const values = { length: rows.length, at: (index: number) => amounts?.[index] ?? valueOf(contents[index]) };
  const read = (value: CellValue): CellValue => value;
  const descending = direction === 'desc';
  // `compare` is given only what `read` returns, and never an empty value.
  const criterion = { id: '', descending, read, compare: compare as (a: unknown, b: unknown) => number };
  const order = yield* sortRows(values, [criterion], locale);
  yield* inChunks(order.length, CHUNK_SIZE, (from, to) => {
    for (let at = from; at < to; at++) order[at] = rows[order[at]!]!;
  });
  return { by: { columnId, direction }, rows: new RowList(order, state.row.ids.value) };
}

export function sortByColumn(
  state: SheetState,
  column: number,
  direction: SortDirection,
  compare?: CompareCellValues,
): void {
  if (direction !== 'asc' && direction !== 'desc') {
    throw new RangeError(`Rolltop: the sort direction is "${String(direction)}". Give "asc" or "desc".`);
  }
  setSorting(state, runToEnd(sortingBy(state, column, direction, compare)));
}

/** Sorts as `sortByColumn` does, but a long sheet is sorted in time slices. */
export function requestSort(state: SheetState, column: number, direction: SortDirection): void {
  state.pending.add({
    key: SORT,
    columnId: state.column.idAt(column),
    isUndoable: true,
    work: (index) => sortingBy(state, index, direction),
    finish: (sorting) => setSorting(state, sorting),
  });
}

export function sortByRows(state: SheetState, compare: (a: number, b: number) => number): void {
  const rows = Array.from(runToEnd(bodyAsSorted(state))).sort(compare);
  setSorting(state, { rows: new RowList(new Uint32Array(rows), state.row.ids.value) });
}
