import { isSameValue } from '@rolltop/validation/internal';
import { isCellValue } from '../cells/cell-type.js';
import { convertInput, type RejectReason, type CellInput } from '../cells/convert.js';
import { forEachShown } from '../cells/filled.js';
import type { SheetChangeReason } from '../changes.js';
import type { SheetMessage } from '../messages.js';
import { type CellRefusal, refuse, outcomeOf, type SheetOutcome } from '../outcomes.js';
import type { CellRange } from '../ranges.js';
import type { SheetState } from '../state.js';

/** Writes an input to a cell, by model indexes. */
export type WriteCell = (row: number, column: number, input: CellInput) => void;

class LazyCellRefusal implements CellRefusal {
  readonly row: number;
  readonly column: number;
  readonly #label: string;
  readonly #rejectReason: RejectReason;

  constructor(row: number, column: number, label: string, rejectReason: RejectReason) {
    this.row = row;
    this.column = column;
    this.#label = label;
    this.#rejectReason = rejectReason;
  }

  get reason(): string {
    return this.#rejectReason(this.#label);
  }
}

/**
 * Writes cells as one undo step. A cell that refuses its input keeps its value. `force` also writes to read-only cells
 * and to a locked sheet.
 */
export function writeCells(
  state: SheetState,
  reason: SheetChangeReason,
  work: (write: WriteCell, reject: (row: number, column: number, key: SheetMessage) => void) => void,
  force = false,
): SheetOutcome {
  if (state.locked && !force) return refuse(state, 'sheet.locked');
  const context = state.language.current;
  const refused: CellRefusal[] = [];
  const addRefusal = (row: number, column: number, rejectReason: RejectReason): void => {
    refused.push(new LazyCellRefusal(row, column, state.labelOf(row, column), rejectReason));
  };
  const reject = (row: number, column: number, key: SheetMessage): void =>
    addRefusal(row, column, (label) => state.translate(key, { label }));

  const write: WriteCell = (row, column, input) => {
    const { type, readOnly } = state.settingsAt(row, column);
    if (input.value !== undefined && !isCellValue(input.value)) return reject(row, column, 'sheet.notValue');
    const content = convertInput(input, type, context);
    const current = state.contentAt(row, column);
    if (content === current || (typeof content === 'object' && isSameValue(content, current))) return;
    if (readOnly && !force) reject(row, column, 'sheet.readOnly');
    else if (typeof content === 'function') addRefusal(row, column, content);
    else state.history.write(state.contents, state.keyOf(row, column), content);
  };
  state.change(reason, () => work(write, reject));
  return outcomeOf(state, refused);
}

/** Writes one cell, or the merge that it is in. */
export function writeCell(
  state: SheetState,
  row: number,
  column: number,
  input: CellInput,
  force = false,
): SheetOutcome {
  const anchor = state.anchorOf(state.row.check(row), state.column.check(column));
  return writeCells(state, 'edit', (write) => write(anchor.row, anchor.column, input), force);
}

/** Empties what shows in ranges of the view. */
export function clearRanges(state: SheetState, ranges: readonly CellRange[]): SheetOutcome {
  return writeCells(state, 'clear', (write) =>
    forEachShown(state, ranges, (_, row, column) => write(row, column, { value: null })),
  );
}
