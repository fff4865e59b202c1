import { type AxisName, setGroup } from '@rolltop/core/internal/spreadsheet';
import { LINE_MESSAGES } from '../messages.js';
import type { SpreadsheetPicker } from '../options.js';
import type { SheetContext } from '../use-sheet-context.js';

/** A line's pickers, by model index: the app's own, then one for each outline group that the line heads. */
export function pickersOf(
  { state, options, translate }: SheetContext,
  name: AxisName,
  index: number,
): SpreadsheetPicker[] {
  const axis = state[name];
  const own = (name === 'row' ? options.getRowPicker : options.getColumnPicker)?.(index);
  const pickers = own ? [own] : [];
  for (const { start, count, folded } of axis.groups.value) {
    // A group's button is on the line before the group, or on the line after it if the group starts the sheet.
    if (index !== (start > 0 ? start - 1 : count)) continue;
    const ends = { first: axis.headerOf(start), last: axis.headerOf(start + count - 1) };
    pickers.push({
      label: translate(folded ? LINE_MESSAGES[name].unfold : LINE_MESSAGES[name].fold, ends),
      expanded: !folded,
      onAction: () => setGroup(state, name, start, count, !folded),
    });
  }
  return pickers;
}
