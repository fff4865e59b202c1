import { isSameValue } from '@rolltop/validation/internal';
import { isCellValue } from '../cells/cell-type.js';
import { convert, type RejectReason, type CellInput } from '../cells/convert.js';
import { eachShown } from '../cells/filled.js';
import type { SheetChangeReason } from '../changes.js';
import type { SheetMessage } from '../messages.js';
import { type CellRefusal, refuse, outcomeOf, type SheetOutcome } from '../outcomes.js';
import type { CellRange } from '../ranges.js';
import type { SheetState } from '../state.js';

/** Offers something to a cell, by model indexes. */
export type Write = (row: number, column: number, offer: CellInput) => void;

class Refusal implements CellRefusal {
  readonly row: number;
  readonly column: number;
  readonly #label: string;
  readonly #objection: RejectReason;

  constructor(row: number, column: number, label: string, objection: RejectReason) {
    this.row = row;
    this.column = column;
    this.#label = label;
    this.#objection = objection;
  }

  get reason(): string {
    return this.#objection(this.#label);
  }
}

/** Writes cells as one step. Each converts what it is offered or keeps its value. `force` overrides the locks. */
export function writeCells(
  state: SheetState,
  reason: SheetChangeReason,
  work: (write: Write, object: (row: number, column: number, key: SheetMessage) => void) => void,
  force = false,
): SheetOutcome {
  if (state.locked && !force) return refuse(state, 'sheet.locked');
  const context = state.language.current;
  const refused: CellRefusal[] = [];
  const keep = (row: number, column: number, objection: RejectReason): void =>
    void refused.push(new Refusal(row, column, state.labelOf(row, column), objection));
  const object = (row: number, column: number, key: SheetMessage): void =>
    keep(row, column, (label) => state.translate(key, { label }));

  const write: Write = (row, column, offer) => {
    const { type, readOnly } = state.settingsAt(row, column);
    if (offer.value !== undefined && !isCellValue(offer.value)) return object(row, column, 'sheet.notValue');
    const content = convert(offer, type, context);
    const held = state.contentAt(row, column);
    if (content === held || (typeof content === 'object' && isSameValue(content, held))) return;
    if (readOnly && !force) object(row, column, 'sheet.readOnly');
    else if (typeof content === 'function') keep(row, column, content);
    else state.history.write(state.contents, state.keyOf(row, column), content);
  };
  state.change(reason, () => work(write, object));
  return outcomeOf(state, refused);
}

/** Writes one cell, or the merge that it is in. */
export function writeCell(
  state: SheetState,
  row: number,
  column: number,
  offer: CellInput,
  force = false,
): SheetOutcome {
  const anchor = state.anchorOf(state.row.check(row), state.column.check(column));
  return writeCells(state, 'edit', (write) => write(anchor.row, anchor.column, offer), force);
}

/** Empties what shows in ranges of the view. */
export function clearRanges(state: SheetState, ranges: readonly CellRange[]): SheetOutcome {
  return writeCells(state, 'clear', (write) =>
    eachShown(state, ranges, (_, row, column) => write(row, column, { value: null })),
  );
}
