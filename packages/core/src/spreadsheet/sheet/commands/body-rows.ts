import { CHUNK_SIZE, indexesWhere, type Work } from '../../../base/scheduling/work.js';
import type { SheetState } from '../state.js';

/** The model index of the row that has the filter buttons, or `'header'`, or `null`. */
export function filterRowOf({ filterRow: { value: filterRow }, row }: SheetState): number | 'header' | null {
  if (typeof filterRow !== 'number') return filterRow;
  return row.indexOf(filterRow) < 0 ? null : row.indexOf(filterRow);
}

/** Counts the rows down to a column's last value. Returns `least` if that is greater. */
function usedRowCountOf({ row: axis, contents }: SheetState, columnId: number, least: number): number {
  let count = axis.count;
  // A search from the bottom is quick for a full column. If it runs too long, a pass over the values takes over.
  const floor = Math.max(least, count - contents.scanCostOf(columnId));
  for (; count > floor; count--) if (contents.at(axis.idAt(count - 1), columnId) !== undefined) return count;
  if (floor === least) return least;
  count = least;
  contents.each(columnId, (_, rowId) => {
    count = Math.max(count, axis.indexOf(rowId) + 1);
  });
  return count;
}

/** How many rows there are down to the last value or merge. */
function* countUsedRows(state: SheetState): Work<number> {
  let count = 0;
  for (const merge of state.merges.all) count = Math.max(count, merge.row + merge.rowCount);
  for (const columnId of state.contents.columnIds()) {
    count = usedRowCountOf(state, columnId, count);
    if (state.contents.scanCostOf(columnId) > CHUNK_SIZE) yield;
  }
  return count;
}

/** Returns the rows that sorts and filters act on: the used rows below the filter row that are not frozen. */
export function* bodyRows(state: SheetState): Work<Uint32Array> {
  const header = filterRowOf(state);
  const first = typeof header === 'number' ? header + 1 : 0;
  const frozen = new Set(state.row.indexesOf(state.row.frozen.keys()));
  return yield* indexesWhere(yield* countUsedRows(state), (row) => row >= first && !frozen.has(row));
}
