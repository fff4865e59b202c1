import { type CellGrid, idsOf } from '../storage/cell-grid.js';
import { changesIn, type SheetUndoStep } from '../storage/history.js';
import type { CellContent } from './content.js';

/** Cells that wait for a paste to move them. They are held by ids, so a sort or an insertion does not lose them. */
export interface CutCells {
  readonly rowIds: ReadonlySet<number>;
  readonly columnIds: ReadonlySet<number>;
  /** The keys of the filled cells. That of a merge may lie in a hidden line. */
  readonly keys: ReadonlySet<number>;
}

/** Whether `step` changed any of the cells, which the clipboard then no longer stands for. */
export function changesCut(step: SheetUndoStep, contents: CellGrid<CellContent>, cut: CutCells): boolean {
  for (const key of changesIn(step, contents).keys()) {
    const [rowId, columnId] = idsOf(key);
    if (cut.keys.has(key) || (cut.rowIds.has(rowId) && cut.columnIds.has(columnId))) return true;
  }
  return false;
}
