import { runToEnd } from '../../scheduling/work.js';
import { sortRows } from '../../sorting/sort-rows.js';
import type { SortDirection } from '../../sorting/sort-state.js';
import type { CellValue } from '../cells/cell-type.js';
import { valueOf } from '../cells/content.js';
import type { SheetState, Sorting } from '../state.js';
import { bodyRows } from './body-rows.js';
import { foreignAmounts } from './sort-amounts.js';

export type CompareValues = (a: NonNullable<CellValue>, b: NonNullable<CellValue>) => number;

/** The body's rows in the order of the last sort, which a new one keeps among equals. */
function bodyAsSorted(state: SheetState): number[] {
  const rows = bodyRows(state);
  if (!state.sorting.value) return rows;
  const left = new Set(rows);
  const known = state.sorting.value.rowIds.map((id) => state.row.indexOf(id)).filter((row) => left.delete(row));
  return [...known, ...left];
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
  const { locale } = state.language.current;
  const contents = rows.map((row) => {
    const anchor = state.anchorOf(row, column);
    return byText ? state.textAt(anchor.row, anchor.column) : state.contentAt(anchor.row, anchor.column);
  });
  const amounts = compare ? undefined : foreignAmounts(contents, locale);
  const values = contents.map((content, at) => amounts?.[at] ?? valueOf(content));
  const read = (value: CellValue): CellValue => value;
  // `compare` is given only what `read` returns, and never an empty value.
  const criterion = { id: '', descending, read, compare: compare as (a: unknown, b: unknown) => number };
  return Array.from(runToEnd(sortRows(values, [criterion], locale)), (at) => rows[at]!);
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
