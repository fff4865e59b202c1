import { forEachInLines } from '../cells/filled.js';
import { refuse, type SheetOutcome } from '../outcomes.js';
import { AXES, type AxisName, type CellPosition, type CellRange, lastOf, type Span } from '../ranges.js';
import type { SheetState } from '../state.js';

/** `range` without any other fields. It throws if that is empty or runs off the sheet. */
export function checkRange(state: SheetState, { row, column, rowCount, columnCount }: CellRange): CellRange {
  const range = { row, column, rowCount, columnCount };
  if (!(rowCount >= 1 && columnCount >= 1)) {
    throw new RangeError(`Rolltop: a range of ${rowCount} × ${columnCount} is empty. Give counts of at least 1.`);
  }
  for (const name of AXES) for (const index of [range[name], lastOf(range, name)]) state[name].check(index);
  return range;
}

/** A filled cell in some model lines that may not be emptied. */
export function findReadOnly(state: SheetState, name: AxisName, spans: readonly Span[]): CellPosition | undefined {
  let found: CellPosition | undefined;
  forEachInLines(state, state.contents, name, spans, (_, row, column) => {
    if (!found && state.settingsAt(row, column).readOnly) found = { row, column };
  });
  return found;
}

export function refuseReadOnly(state: SheetState, { row, column }: CellPosition): SheetOutcome {
  return refuse(state, 'sheet.readOnly', { label: state.labelOf(row, column) });
}

/** `list`, unless it is a single value, which would otherwise pass for an empty list or for its letters. */
export function checkList<Item>(command: string, list: Iterable<Item>): Iterable<Item> {
  if (typeof list === 'object' && list !== null && Symbol.iterator in list) return list;
  throw new TypeError(
    `Rolltop: ${command} takes a list, and was given ${String(list)}. Give an array, such as [1, 2].`,
  );
}
