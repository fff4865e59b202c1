import type { ClipboardContent } from '../../../collections/clipboard/write-clipboard.js';
import type { CutCells } from '../cells/cut-cells.js';
import { forEachShown } from '../cells/filled.js';
import { DONE, refuse, type SheetOutcome } from '../outcomes.js';
import {
  type AxisName,
  type CellPosition,
  type CellRange,
  contains,
  joinSpans,
  type Span,
  subtract,
} from '../ranges.js';
import type { SheetState } from '../state.js';
import { idsOf } from '../storage/cell-grid.js';
import { linesToCopy, paste, type PasteResult } from './copy-paste.js';
import { refuseReadOnly } from './guards.js';
import { writeCells } from './write-cells.js';

/** Cut cells, with the sheet that they are in. */
export interface SheetCut extends CutCells {
  readonly state: SheetState;
}

/**
 * Lets the app handle the clearing of cells that were moved; it can call `clear` for the built-in behaviour. `ranges`
 * are in the view of the sheet that the cells were cut from.
 */
export type RemoveMoved = (ranges: readonly CellRange[], clear: () => void) => void;

/** Returns the cells that a cut of the view ranges would move, or a refusal. It does not change the sheet. */
export function planCut(state: SheetState, ranges: readonly CellRange[]): SheetCut | SheetOutcome {
  if (state.locked) return refuse(state, 'sheet.locked');
  const keys = new Set<number>();
  let readOnlyCell: CellPosition | undefined;
  forEachShown(state, ranges, (_, row, column) => {
    keys.add(state.keyOf(row, column));
    if (!readOnlyCell && state.settingsAt(row, column).readOnly) readOnlyCell = { row, column };
  });
  if (readOnlyCell) return refuseReadOnly(state, readOnlyCell);
  const { rows, columns } = linesToCopy(state, ranges);
  const idsAt = (name: AxisName, viewIndexes: readonly number[]): Set<number> =>
    new Set(viewIndexes.map((position) => state[name].idAt(state.view[name].at(position))));
  return { state, keys, rowIds: idsAt('row', rows), columnIds: idsAt('column', columns) };
}

/** Returns the view ranges in which the cut cells are now shown. */
function rangesOf({ state, rowIds, columnIds }: SheetCut): CellRange[] {
  function spansOf(name: AxisName, ids: ReadonlySet<number>): Span[] {
    const viewIndexes = state[name].indexesOf(ids).map((index) => state.view[name].indexOf(index));
    return joinSpans(viewIndexes.filter((position) => position >= 0).map((position) => [position, 1]));
  }
  const columns = spansOf('column', columnIds);
  return spansOf('row', rowIds).flatMap(([row, rowCount]) =>
    columns.map(([column, columnCount]) => ({ row, column, rowCount, columnCount })),
  );
}

/** Clears the cut cells, except those in `pasted`, the range of the same view that the paste has just written. */
function emptySource({ state, keys }: SheetCut, pasted: CellRange | undefined): SheetOutcome {
  return writeCells(state, 'clear', (write) => {
    for (const key of keys) {
      const [rowId, columnId] = idsOf(key);
      const cell = { row: state.row.indexOf(rowId), column: state.column.indexOf(columnId) };
      if (cell.row < 0 || cell.column < 0) continue;
      const position = pasted && state.view.viewPositionOf(cell);
      if (!position || !contains(pasted, position.row, position.column)) write(cell.row, cell.column, { value: null });
    }
  });
}

/**
 * Pastes `content` once at the first cell of `target`, and clears the cells that it was cut from. If any source or
 * target cell refuses, nothing changes. A move within one sheet is one undo step.
 */
export function pasteCut(
  state: SheetState,
  target: CellRange,
  content: Partial<ClipboardContent>,
  cut: SheetCut,
  remove?: RemoveMoved,
): PasteResult {
  const box = state.view.isEmpty ? target : state.view.boxAt(target);
  const result = state.attempt('paste', (): PasteResult => {
    const { range = box, ...written } = paste(state, [box], content);
    if (!written.ok) return written;
    const pasted = cut.state === state ? range : undefined;
    const emptied = cut.state.attempt('clear', () => {
      if (!remove) return emptySource(cut, pasted);
      let outcome = DONE;
      const left = rangesOf(cut).flatMap((each) => (pasted ? subtract(each, pasted) : each));
      if (left.length > 0) {
        remove(left, () => {
          outcome = emptySource(cut, pasted);
        });
      }
      return outcome;
    });
    return emptied.ok ? { ...written, range } : emptied;
  });
  return result.ok ? result : { ...result, reason: `${state.translate('sheet.notMoved')} ${result.reason}` };
}
