import { usedRange } from '../cells/filled.js';
import { indexesOf } from '../ranges.js';
import type { SheetState } from '../state.js';

/** The model index of the row that has the filter buttons, or `'header'`, or `null`. */
export function filterRowOf({ filterRow: { value: filterRow }, row }: SheetState): number | 'header' | null {
  if (typeof filterRow !== 'number') return filterRow;
  return row.indexOf(filterRow) < 0 ? null : row.indexOf(filterRow);
}

/** The rows that sorts and filters act on: those in use below the filter row, unless frozen. */
export function bodyRows(state: SheetState): number[] {
  const header = filterRowOf(state);
  const first = typeof header === 'number' ? header + 1 : 0;
  const rows = indexesOf([first, Math.max(usedRange(state).rowCount - first, 0)]);
  return rows.filter((row) => !state.row.frozen.has(state.row.idAt(row)));
}
