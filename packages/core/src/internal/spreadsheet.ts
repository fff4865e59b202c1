// Shared with the hooks only. Nothing here is public API.
export type { CellInput } from '../spreadsheet/sheet/cells/convert.js';
export { forEachInRange, forEachShown, fullRangeOf } from '../spreadsheet/sheet/cells/filled.js';
export { filterRowOf } from '../spreadsheet/sheet/commands/body-rows.js';
export { levelRows, resizeLines, setGroup, setHidden } from '../spreadsheet/sheet/commands/configure.js';
export { fillWith } from '../spreadsheet/sheet/commands/copy-paste.js';
export { pasteCut, planCut, type RemoveMoved, type SheetCut } from '../spreadsheet/sheet/commands/cut.js';
export { isFilterPending, requestFilter, textsByValue } from '../spreadsheet/sheet/commands/filtering.js';
export { setFrozen, validateFreeze } from '../spreadsheet/sheet/commands/freezing.js';
export { deleteLines, insertLines } from '../spreadsheet/sheet/commands/lines.js';
export { mergeShown, planShownMerge, unmerge } from '../spreadsheet/sheet/commands/merging.js';
export { requestSort } from '../spreadsheet/sheet/commands/sorting.js';
export { writeCell } from '../spreadsheet/sheet/commands/write-cells.js';
export { sheetLimits } from '../spreadsheet/sheet/limits.js';
export {
  areaOf,
  type AxisName,
  cellRange,
  contains,
  countUpTo,
  crossAxis,
  indexesOf,
  joinSpans,
  lastOf,
  sameRange,
  type Span,
  spanOf,
  union,
  withSpan,
} from '../spreadsheet/sheet/ranges.js';
export { followLanguage, stateOf } from '../spreadsheet/sheet/sheet-model.js';
export type { SheetState } from '../spreadsheet/sheet/state.js';
export { edgeOfData, isFilled, lastUsedCell, neighbour, regionAround } from '../spreadsheet/sheet/view/navigation.js';
export { frozenSizeBefore, lineAt, offsetShowing, type Panes, stuckLinesAt } from '../spreadsheet/sheet/view/panes.js';
export {
  clampCell,
  cycleActiveCell,
  deselect,
  extendTo,
  farCorner,
  fitSelection,
  type MoveDirection,
  sameSelection,
  selectCell,
  spansAll,
  withLastRange,
} from '../spreadsheet/sheet/view/selection.js';
export type { MergePart, SheetView } from '../spreadsheet/sheet/view/sheet-view.js';
export { summarizeWithUnit } from '../spreadsheet/sheet/view/summary.js';
