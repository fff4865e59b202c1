import { valueOf } from '../cells/content.js';
import { convertInput } from '../cells/convert.js';
import { forEachInRange } from '../cells/filled.js';
import { DONE, refuse, type SheetOutcome } from '../outcomes.js';
import { areaOf, AXES, type CellPosition, type CellRange, lastOf, sameRange } from '../ranges.js';
import type { SheetState } from '../state.js';
import { isPartlyFrozen } from './freezing.js';
import { checkRange, refuseReadOnly } from './guards.js';

/** A merge that has passed validation. */
export interface MergePlan {
  /** How many values the merge would discard. */
  readonly discarded: number;
  apply(): void;
}

const NO_CHANGE: MergePlan = { discarded: 0, apply() {} };

function applyPlan(plan: MergePlan | SheetOutcome): SheetOutcome {
  if ('ok' in plan) return plan;
  plan.apply();
  return DONE;
}

function planMerge(state: SheetState, given: CellRange): MergePlan | SheetOutcome {
  const range = state.merges.around(checkRange(state, given));
  if (state.locked) return refuse(state, 'sheet.locked');
  const inside = state.merges.touching(range);
  if (areaOf(range) === 1 || (inside[0] && sameRange(inside[0], range))) return NO_CHANGE;
  if (AXES.some((name) => isPartlyFrozen(range, name, state[name].indexesOf(state[name].frozen.keys())))) {
    return refuse(state, 'sheet.frozenMerge');
  }

  const filled: CellPosition[] = [];
  forEachInRange(state, state.contents, range, (_, row, column) => filled.push({ row, column }));
  filled.sort((a, b) => a.row - b.row || a.column - b.column);
  const covered = filled.filter(({ row, column }) => row !== range.row || column !== range.column);
  const moved = covered[0] === filled[0] ? covered[0] : undefined;
  const altered = moved ? [range, ...covered] : covered;
  const readOnlyCell = altered.find(({ row, column }) => state.settingsAt(row, column).readOnly);
  if (readOnlyCell) return refuseReadOnly(state, readOnlyCell);

  const input = moved && {
    value: valueOf(state.contentAt(moved.row, moved.column)),
    text: state.inputTextAt(moved.row, moved.column),
  };
  const kept = input && convertInput(input, state.settingsAt(range.row, range.column).type, state.language.current);
  if (typeof kept === 'function') {
    return { ok: false, reason: kept(state.labelOf(range.row, range.column)), refused: [] };
  }

  const { history, contents } = state;
  function write(): void {
    for (const { row, column } of covered) history.write(contents, state.keyOf(row, column), undefined);
    if (moved) history.write(contents, state.keyOf(range.row, range.column), kept);
    for (const old of inside) history.write(state.merges, old, undefined);
    history.write(state.merges, Object.freeze(range), true);
  }
  return { discarded: Math.max(filled.length - 1, 0), apply: () => state.change('merge', write) };
}

/**
 * Merges a model range together with any merges that it touches. The first value is kept and the rest are discarded.
 */
export function merge(state: SheetState, range: CellRange): SheetOutcome {
  return applyPlan(planMerge(state, range));
}

export function unmerge(state: SheetState, merges: readonly CellRange[]): SheetOutcome {
  if (state.locked) return refuse(state, 'sheet.locked');
  state.change('merge', () => merges.forEach((each) => state.history.write(state.merges, each, undefined)));
  return DONE;
}

/** Plans the merge of a view range, including the hidden rows and columns inside it. Refuses if those hold a value. */
export function planShownMerge(state: SheetState, range: CellRange): MergePlan | SheetOutcome {
  const { view } = state;
  const stretches = view.row.slice(range.row, range.row + range.rowCount);
  const row = stretches.reduce((least, [start]) => Math.min(least, start), Infinity);
  const rowCount = stretches.reduce((most, [start, count]) => Math.max(most, start + count), 0) - row;
  const shown = view.row.find([row, rowCount]);
  if (shown.length > 1 || shown[0]![1] !== range.rowCount) return refuse(state, 'sheet.sortedMerge');
  const column = view.column.at(range.column);
  const block = { row, rowCount, column, columnCount: view.column.at(lastOf(range, 'column')) - column + 1 };
  let hiddenCell: CellPosition | undefined;
  forEachInRange(state, state.contents, state.merges.around(block), (_, down, along) => {
    const cell = { row: down, column: along };
    if (!hiddenCell && !view.viewPositionOf(cell)) hiddenCell = cell;
  });
  if (!hiddenCell) return planMerge(state, block);
  return refuse(state, 'sheet.hiddenMerge', { label: state.labelOf(hiddenCell.row, hiddenCell.column) });
}

/** Merges ranges of the view. If any range is refused, none is merged. */
export function mergeShown(state: SheetState, ranges: readonly CellRange[]): SheetOutcome {
  return state.attempt('merge', () => {
    for (const range of ranges) {
      const outcome = applyPlan(planShownMerge(state, range));
      if (!outcome.ok) return outcome;
    }
    return DONE;
  });
}
