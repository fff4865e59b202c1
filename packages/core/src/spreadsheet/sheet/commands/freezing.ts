import { sheetLimits } from '../limits.js';
import { DONE, refuse, type SheetOutcome } from '../outcomes.js';
import { type AxisName, type CellRange, countUpTo, lastOf, spanOf } from '../ranges.js';
import type { SheetState } from '../state.js';

/** Whether some but not all of a range's rows or columns are in `frozen`, which must be ascending. */
export function isPartlyFrozen(range: CellRange, name: AxisName, frozen: readonly number[]): boolean {
  const [start, count] = spanOf(range, name);
  const within = countUpTo(frozen, lastOf(range, name)) - countUpTo(frozen, start - 1);
  return within > 0 && within < count;
}

/** Checks whether these rows or columns can be frozen or unfrozen. A refusal gives the reason. */
export function validateFreeze(
  state: SheetState,
  name: AxisName,
  indexes: Iterable<number>,
  frozen: boolean,
): SheetOutcome {
  const axis = state[name];
  const ids = new Set(axis.frozen.keys());
  for (const index of indexes) {
    if (frozen) ids.add(axis.idAt(index));
    else ids.delete(axis.idAt(index));
    if (ids.size > sheetLimits.frozen) return refuse(state, 'sheet.frozenLimit', { limit: sheetLimits.frozen });
  }
  const after = axis.indexesOf(ids);
  const splits = [...state.merges.all].some((merge) => isPartlyFrozen(merge, name, after));
  return splits ? refuse(state, 'sheet.frozenMerge') : DONE;
}

export function setFrozen(state: SheetState, name: AxisName, lines: Iterable<number>, frozen: boolean): SheetOutcome {
  const axis = state[name];
  const indexes = [...lines];
  const outcome = validateFreeze(state, name, indexes, frozen);
  if (!outcome.ok) return outcome;
  state.change('freeze', () => {
    for (const index of indexes) state.history.write(axis.frozen, axis.idAt(index), frozen || undefined);
  });
  return DONE;
}
