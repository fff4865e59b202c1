import type { CellValue } from './cells/cell-type.js';
import { type Content, valueOf } from './cells/content.js';
import type { CellPosition } from './ranges.js';
import { type CellGrid, idsOf } from './storage/cell-grid.js';
import { changesIn, type Step } from './storage/history.js';
import type { Runs } from './storage/runs.js';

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

/** A cell whose value changed, by model indexes. A deleted cell is named by where it was. */
export interface CellChange extends CellPosition {
  readonly oldValue: CellValue;
  readonly newValue: CellValue;
}

/** One command, or one `transact`. */
export interface SheetChange {
  readonly reason: SheetChangeReason;
  readonly cells: readonly CellChange[];
}

/** The ids of the rows and of the columns at one moment. */
export type Shape = readonly [rows: Runs, columns: Runs];

/** The event for `step`. Its cells are listed only if someone reads them. */
export function describeChange(
  reason: SheetChangeReason,
  step: Step,
  contents: CellGrid<Content>,
  shapes: readonly Shape[],
): SheetChange {
  function list(): CellChange[] {
    const cells: CellChange[] = [];
    for (const [key, pair] of changesIn(step, contents)) {
      const oldValue = valueOf(pair[reason === 'undo' ? 1 : 0]);
      const newValue = valueOf(pair[reason === 'undo' ? 0 : 1]);
      if (oldValue === newValue) continue;
      const [rowId, columnId] = idsOf(key);
      for (const shape of shapes) {
        const row = shape[0].indexOf(rowId);
        const column = shape[1].indexOf(columnId);
        if (row < 0 || column < 0) continue;
        cells.push({ row, column, oldValue, newValue });
        break;
      }
    }
    return cells;
  }
  let cells: CellChange[] | undefined;
  return {
    reason,
    get cells() {
      return (cells ??= list());
    },
  };
}
