import type { CellRange } from '@rolltop/core';
import { mergeShown, planShownMerge, type SheetState } from '@rolltop/core/internal/spreadsheet';
import type { Controls } from './controls.js';

/** How many values merging would discard. With a range that would be refused it is 0, as there is nothing to ask. */
function countDiscarded(state: SheetState, ranges: readonly CellRange[]): number {
  let count = 0;
  for (const range of ranges) {
    const plan = planShownMerge(state, range);
    if ('ok' in plan) return 0;
    count += plan.discarded;
  }
  return count;
}

/** Merges some ranges of the view, all or none, as one undo step. It asks first if that would discard values. */
export async function mergeRanges(controls: Controls, ranges: readonly CellRange[]): Promise<void> {
  const { state, tell, translate } = controls;
  const { view } = state;
  const count = countDiscarded(state, ranges);
  if (count > 0) {
    const confirmed = await controls.confirm({
      title: translate('spreadsheet.mergeTitle'),
      content: translate('spreadsheet.mergeDiscards', { count }),
      confirmLabel: translate('spreadsheet.merge'),
    });
    controls.focus.enter();
    if (!confirmed) return;
    // The answer was about the cells as they were.
    if (state.view !== view || countDiscarded(state, ranges) > count) {
      return void tell({ ok: false, reason: translate('spreadsheet.mergeOutdated'), refused: [] });
    }
  }
  tell(mergeShown(state, ranges));
}
