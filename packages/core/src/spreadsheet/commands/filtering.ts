import { isSameValue } from '@rolltop/validation/internal';
import type { CellValue } from '../cells/cell-type.js';
import { valueOf, writeContent } from '../cells/content.js';
import type { Filtering, SheetState } from '../state.js';
import { bodyRows } from './body-rows.js';

/** Each row of a merge counts as having its value, which keeps those rows together. */
function shownValue(state: SheetState, row: number, column: number): CellValue {
  const anchor = state.anchorOf(row, column);
  return state.valueAt(anchor.row, anchor.column);
}

function filterOf(state: SheetState, column: number, wanted: ReadonlySet<CellValue>): Filtering {
  const failing = bodyRows(state).filter((row) => !wanted.has(shownValue(state, row, column)));
  const rowIds = failing.map((row) => state.row.idAt(row)).filter((id) => id !== state.editedRowId);
  return { values: [...wanted], rowIds };
}

export function setFilter(state: SheetState, column: number, values: Iterable<CellValue> | null): void {
  const id = state.column.idAt(column);
  const filter = values === null ? undefined : filterOf(state, column, new Set(values));
  // The same filter again would be an undo step that changes nothing.
  if (isSameValue(filter, state.filters.get(id))) return;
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
