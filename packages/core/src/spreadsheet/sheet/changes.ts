import type { CellValue } from './cells/cell-type.js';
import { type CellContent, valueOf } from './cells/content.js';
import type { CellPosition } from './ranges.js';
import { type CellGrid, idsOf } from './storage/cell-grid.js';
import { changesIn, type SheetUndoStep } from './storage/history.js';
import type { RunList } from './storage/run-list.js';

/** The kind of command that changed a sheet. */
export type SheetChangeReason =
  | 'edit'
  | 'paste'
  | 'fill'
  | 'clear'
  | 'merge'
  | 'insert'
  | 'delete'
  | 'hide'
  | 'freeze'
  | 'resize'
  | 'group'
  | 'sort'
  | 'filter'
  | 'settings'
  | 'undo'
  | 'redo';

/** A cell whose value changed, in model indexes. A deleted cell has the position that it had before the deletion. */
export interface SheetCellChange extends CellPosition {
  readonly oldValue: CellValue;
  readonly newValue: CellValue;
}

/** The changes made by one command, or by one call of `transact`. */
export interface SheetChange {
  readonly reason: SheetChangeReason;
  readonly cells: readonly SheetCellChange[];
}

/** The ids of the rows and of the columns at one moment. */
export interface LineIds {
  readonly rows: RunList;
  readonly columns: RunList;
}

/** Creates the change event for `step`. The list of `cells` is built only when it is first read. */
export function describeChange(
  reason: SheetChangeReason,
  step: SheetUndoStep,
  contents: CellGrid<CellContent>,
  lineIds: readonly LineIds[],
): SheetChange {
  function list(): SheetCellChange[] {
    const cells: SheetCellChange[] = [];
    for (const [key, pair] of changesIn(step, contents)) {
      const oldValue = valueOf(pair[reason === 'undo' ? 1 : 0]);
      const newValue = valueOf(pair[reason === 'undo' ? 0 : 1]);
      if (oldValue === newValue) continue;
      const [rowId, columnId] = idsOf(key);
      for (const ids of lineIds) {
        const row = ids.rows.indexOf(rowId);
        const column = ids.columns.indexOf(columnId);
        if (row < 0 || column < 0) continue;
        cells.push({ row, column, oldValue, newValue });
        break;
      }
    }
    return cells;
  }
  let cells: SheetCellChange[] | undefined;
  return {
    reason,
    get cells() {
      cells ??= list();
      return cells;
    },
  };
}
