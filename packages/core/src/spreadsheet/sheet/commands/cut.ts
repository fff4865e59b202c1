import type { ClipboardContent } from '../../../collections/clipboard/write-clipboard.js';
import type { CutCells } from '../cells/cut-cells.js';
import { eachShown } from '../cells/filled.js';
import { DONE, refuse, type SheetOutcome } from '../outcomes.js';
import { type AxisName, type CellPosition, type CellRange, holds, joinSpans, type Span, subtract } from '../ranges.js';
import type { SheetState } from '../state.js';
import { idsOf } from '../storage/cell-grid.js';
import { linesToCopy, paste, type PasteResult } from './copy-paste.js';
import { refuseReadOnly } from './guards.js';
import { writeCells } from './write-cells.js';

/** Cut cells, with the sheet that they are in. */
export interface Cut extends CutCells {
  readonly state: SheetState;
}

/** Stands in for the emptying of the cells that have moved. `ranges` are of their sheet's view. */
export type RemoveMoved = (ranges: readonly CellRange[], clear: () => void) => void;

/** The cells that a cut of some ranges of the view would move, or why they cannot leave. It changes nothing. */
export function planCut(state: SheetState, ranges: readonly CellRange[]): Cut | SheetOutcome {
  if (state.locked) return refuse(state, 'sheet.locked');
  const keys = new Set<number>();
  let guarded: CellPosition | undefined;
  eachShown(state, ranges, (_, row, column) => {
    keys.add(state.keyOf(row, column));
    if (!guarded && state.settingsAt(row, column).readOnly) guarded = { row, column };
  });
  if (guarded) return refuseReadOnly(state, guarded);
  const [rows, columns] = linesToCopy(state, ranges);
  const idsAt = (name: AxisName, places: readonly number[]): Set<number> =>
    new Set(places.map((place) => state[name].idAt(state.view[name].at(place))));
  return { state, keys, rowIds: idsAt('row', rows), columnIds: idsAt('column', columns) };
}

/** Where the cells of a cut show now. */
function rangesOf({ state, rowIds, columnIds }: Cut): CellRange[] {
  function spansOf(name: AxisName, ids: ReadonlySet<number>): Span[] {
    const places = state[name].indexesOf(ids).map((index) => state.view[name].indexOf(index));
    return joinSpans(places.filter((place) => place >= 0).map((place) => [place, 1]));
  }
  const columns = spansOf('column', columnIds);
  return spansOf('row', rowIds).flatMap(([row, rowCount]) =>
    columns.map(([column, columnCount]) => ({ row, column, rowCount, columnCount })),
  );
}

/** Empties the cells of a cut, except those in `pasted`, a range of the same view that the paste has written. */
function emptySource({ state, keys }: Cut, pasted: CellRange | undefined): SheetOutcome {
  return writeCells(state, 'clear', (write) => {
    for (const key of keys) {
      const [rowId, columnId] = idsOf(key);
      const cell = { row: state.row.indexOf(rowId), column: state.column.indexOf(columnId) };
      if (cell.row < 0 || cell.column < 0) continue;
      const place = pasted && state.view.placeOf(cell);
      if (!place || !holds(pasted, place.row, place.column)) write(cell.row, cell.column, { value: null });
    }
  });
}

/**
 * Pastes `content` once, from the first cell of `target`, and empties the cells that it was cut from. If any cell
 * refuses, at either end, nothing changes. Within one sheet it is one undo step.
 */
export function pasteCut(
  state: SheetState,
  target: CellRange,
  content: Partial<ClipboardContent>,
  cut: Cut,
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
      if (left.length > 0) remove(left, () => void (outcome = emptySource(cut, pasted)));
      return outcome;
    });
    return emptied.ok ? { ...written, range } : emptied;
  });
  return result.ok ? result : { ...result, reason: `${state.translate('sheet.notMoved')} ${result.reason}` };
}
