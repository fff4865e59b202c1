import type { CellRange } from '@rolltop/core';
import { mergeShown, planShownMerge, type SheetState } from '@rolltop/core/internal/spreadsheet';
import type { ConfirmQuestion } from '../use-confirm.js';
import type { SheetContext } from '../use-sheet-context.js';
import type { SheetNotices } from '../use-sheet-notices.js';
import type { SheetFocus } from './use-sheet-focus.js';

/**
 * Counts the values that merging would discard. Returns 0 if any range would be refused, so that no question is asked.
 */
function countDiscarded(state: SheetState, ranges: readonly CellRange[]): number {
  let count = 0;
  for (const range of ranges) {
    const plan = planShownMerge(state, range);
    const isRefused = 'ok' in plan;
    if (isRefused) return 0;
    count += plan.discarded;
  }
  return count;
}

/** Merges some ranges of the view, all or none, as one undo step. It asks first if that would discard values. */
export async function mergeRanges(
  { state, translate }: SheetContext,
  notices: SheetNotices,
  focus: SheetFocus,
  confirm: (question: ConfirmQuestion) => Promise<boolean>,
  ranges: readonly CellRange[],
): Promise<void> {
  const { view } = state;
  const count = countDiscarded(state, ranges);
  if (count > 0) {
    const confirmed = await confirm({
      title: translate('spreadsheet.mergeTitle'),
      content: translate('spreadsheet.mergeDiscards', { count }),
      confirmLabel: translate('spreadsheet.merge'),
    });
    focus.enter();
    if (!confirmed) return;
    // The user confirmed a merge of the cells as they were before the dialog opened, and they may have changed since.
    if (state.view !== view || countDiscarded(state, ranges) > count) {
      notices.showRefusal('spreadsheet.mergeOutdated');
      return;
    }
  }
  notices.showOutcome(mergeShown(state, ranges));
}
