import { type CellGrid, idsOf } from '../storage/cell-grid.js';
import { changesIn, type SheetUndoStep } from '../storage/history.js';
import type { CellContent } from './content.js';

/** Cells that were cut and wait for a paste. They are stored by id, so they survive a sort or an insertion. */
export interface CutCells {
  readonly rowIds: ReadonlySet<number>;
  readonly columnIds: ReadonlySet<number>;
  /** The keys of the filled cells. The cell that holds a merge's value may be in a hidden row or column. */
  readonly keys: ReadonlySet<number>;
}

/** Whether `step` changed any of the cut cells, so that the clipboard no longer matches them. */
export function changesCut(step: SheetUndoStep, contents: CellGrid<CellContent>, cut: CutCells): boolean {
  for (const key of changesIn(step, contents).keys()) {
    const [rowId, columnId] = idsOf(key);
    if (cut.keys.has(key) || (cut.rowIds.has(rowId) && cut.columnIds.has(columnId))) return true;
  }
  return false;
}
