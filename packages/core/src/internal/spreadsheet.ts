export { writeClipboard } from '../clipboard/write-clipboard.js';
export { type Offer } from '../spreadsheet/cells/convert.js';
export { eachIn, eachShown, wholeOf } from '../spreadsheet/cells/filled.js';
export { filterRowOf } from '../spreadsheet/commands/body-rows.js';
export { levelRows, resizeLines, setGroup, setHidden } from '../spreadsheet/commands/configure.js';
export { fillWith } from '../spreadsheet/commands/copy-paste.js';
export { type Cut, pasteCut, planCut, type RemoveMoved } from '../spreadsheet/commands/cut.js';
export { isFilterPending, requestFilter, textsByValue } from '../spreadsheet/commands/filtering.js';
export { judgeFreeze, setFrozen } from '../spreadsheet/commands/freezing.js';
export { deleteLines, insertLines } from '../spreadsheet/commands/lines.js';
export { mergeShown, planShownMerge, unmerge } from '../spreadsheet/commands/merging.js';
export { requestSort } from '../spreadsheet/commands/sorting.js';
export { writeCell } from '../spreadsheet/commands/write-cells.js';
export { sheetLimits } from '../spreadsheet/limits.js';
export {
  across,
  areaOf,
  type AxisName,
  cellRange,
  countUpTo,
  holds,
  indexesOf,
  joinSpans,
  lastOf,
  sameRange,
  type Span,
  spanOf,
  union,
  withSpan,
} from '../spreadsheet/ranges.js';
export { followLanguage, stateOf } from '../spreadsheet/sheet-model.js';
export type { SheetState } from '../spreadsheet/state.js';
export { edgeOfData, isFilled, lastUsedCell, neighbour, regionAround } from '../spreadsheet/view/navigation.js';
export { coverBefore, lineAt, offsetShowing, type Panes, stuckAt } from '../spreadsheet/view/panes.js';
export {
  clampCell,
  cycle,
  deselect,
  extendTo,
  farCorner,
  fitSelection,
  type Heading,
  sameSelection,
  selectCell,
  spansAll,
  withLastRange,
} from '../spreadsheet/view/selection.js';
export type { MergePart, SheetView } from '../spreadsheet/view/sheet-view.js';
export { summarizeWithUnit } from '../spreadsheet/view/summary.js';
