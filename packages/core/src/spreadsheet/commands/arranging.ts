import { runToEnd } from '../../scheduling/work.js';
import { sortRows } from '../../sorting/sort-rows.js';
import type { SortDirection } from '../../sorting/sort-state.js';
import { writesTo } from '../storage/history.js';
import type { CellValue } from '../cells/cell-type.js';
import { valueOf, writeContent } from '../cells/content.js';
import { usedRange } from '../cells/filled.js';
import { indexesOf } from '../ranges.js';
import type { SheetState, Sorting } from '../state.js';

export type CompareValues = (a: NonNullable<CellValue>, b: NonNullable<CellValue>) => number;

/** The model index of the row that has the filter buttons, or `'header'`, or `null`. */
export function filterRowOf({ filterRow: { value: filterRow }, row }: SheetState): number | 'header' | null {
  if (typeof filterRow !== 'number') return filterRow;
  return row.indexOf(filterRow) < 0 ? null : row.indexOf(filterRow);
}

/** The rows that sorts and filters act on: those in use below the filter row, unless frozen. */
function bodyRows(state: SheetState): number[] {
  const header = filterRowOf(state);
  const first = typeof header === 'number' ? header + 1 : 0;
  const rows = indexesOf([first, Math.max(usedRange(state).rowCount - first, 0)]);
  return rows.filter((row) => !state.row.frozen.has(state.row.idAt(row)));
}

/** Those rows in the order of the last sort, which a new one keeps among equals. */
function bodyAsSorted(state: SheetState): number[] {
  const rows = bodyRows(state);
  if (!state.sorting.value) return rows;
  const left = new Set(rows);
  const known = state.sorting.value.rowIds.map((id) => state.row.indexOf(id)).filter((row) => left.delete(row));
  return [...known, ...left];
}

/** Each row of a merge counts as having its value, which keeps those rows together. */
function shownValue(state: SheetState, row: number, column: number): CellValue {
  const anchor = state.anchorOf(row, column);
  return state.valueAt(anchor.row, anchor.column);
}

export function setSorting(state: SheetState, sorting: Sorting | undefined): void {
  state.change('sort', () => state.history.write(state.sorting, null, sorting));
}

function sorted(
  state: SheetState,
  rows: number[],
  column: number,
  descending: boolean,
  compare?: CompareValues,
): number[] {
  // A list sorts by its labels, which are what the user sees.
  const byText = !compare && state.column.settings.get(state.column.idAt(column))?.type?.kind === 'list';
  const read = (row: number): CellValue => {
    const anchor = state.anchorOf(row, column);
    return byText ? state.textAt(anchor.row, anchor.column) : state.valueAt(anchor.row, anchor.column);
  };
  // `compare` is given only what `read` returns, and never an empty value.
  const criterion = { id: '', descending, read, compare: compare as (a: unknown, b: unknown) => number };
  return Array.from(runToEnd(sortRows(rows, [criterion], state.language.current.locale)), (at) => rows[at]!);
}

export function sortByColumn(
  state: SheetState,
  column: number,
  direction: SortDirection,
  compare?: CompareValues,
): void {
  if (direction !== 'asc' && direction !== 'desc') {
    throw new RangeError(`Rolltop: the sort direction is "${String(direction)}". Give "asc" or "desc".`);
  }
  const rows = sorted(state, bodyAsSorted(state), column, direction === 'desc', compare);
  setSorting(state, {
    by: { columnId: state.column.idAt(column), direction },
    rowIds: rows.map((row) => state.row.idAt(row)),
  });
}

export function sortByRows(state: SheetState, compare: (a: number, b: number) => number): void {
  const rows = bodyAsSorted(state).sort(compare);
  setSorting(state, { rowIds: rows.map((row) => state.row.idAt(row)) });
}

/** Its step goes before the edits that were made under the filter, so that undo takes those back first. */
function clearFilter(state: SheetState, id: number): void {
  const { history, filters, contents } = state;
  if (!filters.has(id)) return;
  if (history.recording) return history.write(filters, id, undefined);
  history.record(() => history.write(filters, id, undefined));
  history.backdate((step) => writesTo(step, contents) && !writesTo(step, filters));
  state.publish('filter');
}

export function setFilter(state: SheetState, column: number, values: Iterable<CellValue> | null): void {
  const id = state.column.idAt(column);
  if (values === null) return clearFilter(state, id);
  const wanted = new Set(values);
  const failing = bodyRows(state).filter((row) => !wanted.has(shownValue(state, row, column)));
  const filter = { values: [...wanted], rowIds: failing.map((row) => state.row.idAt(row)) };
  state.change('filter', () => state.history.write(state.filters, id, filter));
}

export function setFilterRow(state: SheetState, row: number | 'header' | null): void {
  const { history, filters } = state;
  state.change('filter', () => {
    history.write(state.filterRow, null, typeof row === 'number' ? state.row.idAt(row) : row);
    for (const id of [...filters.keys()]) history.write(filters, id, undefined);
  });
}

/** The values that a column's filter can choose from, each with its text. */
export function textsByValue(state: SheetState, column: number): Map<CellValue, () => string> {
  const found = new Map<CellValue, () => string>();
  for (const row of bodyRows(state)) {
    const anchor = state.anchorOf(row, column);
    const content = state.contentAt(anchor.row, anchor.column);
    if (found.has(valueOf(content))) continue;
    const { type } = state.settingsAt(anchor.row, anchor.column);
    found.set(valueOf(content), () => writeContent(content, type, state.language.current));
  }
  return found;
}
