import { forEachInLines } from '../cells/filled.js';
import { refuse, type SheetOutcome } from '../outcomes.js';
import { AXES, type AxisName, type CellPosition, type CellRange, lastOf, type Span } from '../ranges.js';
import type { SheetState } from '../state.js';

/** Returns a copy of a range without any extra fields. Throws if the range is empty or extends beyond the sheet. */
export function checkRange(state: SheetState, { row, column, rowCount, columnCount }: CellRange): CellRange {
  const range = { row, column, rowCount, columnCount };
  if (!(rowCount >= 1 && columnCount >= 1)) {
    throw new RangeError(`Rolltop: a range of ${rowCount} × ${columnCount} is empty. Give counts of at least 1.`);
  }
  for (const name of AXES) for (const index of [range[name], lastOf(range, name)]) state[name].check(index);
  return range;
}

/** Finds a filled read-only cell in the given model rows or columns. */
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

/**
 * Returns `list`, or throws if it is not a list. A number would otherwise act as an empty list, and a string as a list
 * of its characters.
 */
export function checkList<Item>(command: string, list: Iterable<Item>): Iterable<Item> {
  if (typeof list === 'object' && list !== null && Symbol.iterator in list) return list;
  throw new TypeError(
    `Rolltop: ${command} takes a list, and was given ${String(list)}. Give an array, such as [1, 2].`,
  );
}
