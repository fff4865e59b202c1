import { CHUNK, indexesWhere, type Work } from '../../../base/scheduling/work.js';
import type { SheetState } from '../state.js';

/** The model index of the row that has the filter buttons, or `'header'`, or `null`. */
export function filterRowOf({ filterRow: { value: filterRow }, row }: SheetState): number | 'header' | null {
  if (typeof filterRow !== 'number') return filterRow;
  return row.indexOf(filterRow) < 0 ? null : row.indexOf(filterRow);
}

/** How many rows there are down to a column's last value, or `least` if that is more. */
function reachOf({ row: axis, contents }: SheetState, columnId: number, least: number): number {
  let reach = axis.count;
  // Looking up from the bottom is quick for a full column, and a pass over its values is for a sparse one.
  const floor = Math.max(least, reach - contents.weightOf(columnId));
  for (; reach > floor; reach--) if (contents.at(axis.idAt(reach - 1), columnId) !== undefined) return reach;
  if (floor === least) return least;
  reach = least;
  contents.each(columnId, (_, rowId) => (reach = Math.max(reach, axis.indexOf(rowId) + 1)));
  return reach;
}

/** How many rows there are down to the last value or merge. */
function* countUsedRows(state: SheetState): Work<number> {
  let count = 0;
  for (const merge of state.merges.all) count = Math.max(count, merge.row + merge.rowCount);
  for (const columnId of state.contents.columnIds()) {
    count = reachOf(state, columnId, count);
    if (state.contents.weightOf(columnId) > CHUNK) yield;
  }
  return count;
}

/** The rows that sorts and filters act on: those in use below the filter row, unless frozen. */
export function* bodyRows(state: SheetState): Work<Uint32Array> {
  const header = filterRowOf(state);
  const first = typeof header === 'number' ? header + 1 : 0;
  const frozen = new Set(state.row.indexesOf(state.row.frozen.keys()));
  return yield* indexesWhere(yield* countUsedRows(state), (row) => row >= first && !frozen.has(row));
}
