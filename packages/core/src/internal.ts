// Shared with the other layers only. Nothing here is public API.
export * from './internal/converters.js';
export * from './internal/forms.js';
export * from './internal/spreadsheet.js';
export { ownLabel, sameValues } from './collection/items.js';
export { ownKey } from './collection/items.js';
export { KeyedItems } from './collection/keyed-items.js';
export { nextPlace, type Place } from './collection/navigation.js';
export { RowView } from './collection/row-view.js';
export { findTyped } from './collection/type-ahead.js';
export {
  blockBetween,
  type BlockEdit,
  blockText,
  editBlock,
  hasWidth,
  type TextBlock,
} from './column-selection/block.js';
export { offsetAt, placeAt, textBefore, type TextPlace, widthOf } from './column-selection/columns.js';
export { arrangeColumns, changeColumns, completeLayout, moveColumn, nearestPlace } from './columns/column-layout.js';
export { nearestToward } from './drag/nearest-toward.js';
export { compileCondition, compileSearch, toFilterValue } from './filtering/column-filter.js';
export { columnNumbers } from './filtering/column-numbers.js';
export { distinctValues } from './filtering/distinct-values.js';
export { nextInRows } from './gallery/next-in-rows.js';
export { isHeadingInto, type Point } from './menu/heading-into.js';
export { clamp } from './numbers/clamp.js';
export { addSteps } from './numbers/decimal.js';
export { checkCount, countPagesBefore, pageAfterResize, pageWindow } from './paging/pages.js';
export { fitGroups, GROUP_SIZES, type GroupSize } from './ribbon/group-sizes.js';
export { assignKeyTips } from './ribbon/key-tips.js';
export { gapsAmong } from './row-drag/gaps.js';
export { filtersDisagree, isNewFilter } from './filtering/new-filter.js';
export { LoadedRows, WINDOW_SIZE } from './row-source/loaded-rows.js';
export type { QueryTest } from './row-source/query-extent.js';
export { QuerySelection } from './row-source/query-selection.js';
export { queryCoverage, type QueryRows, withQuery } from './row-source/select-query.js';
export { type CachedRows, RowCache } from './row-source/row-cache.js';
export { isPlaceholder } from './row-source/row-source.js';
export { Job } from './scheduling/job.js';
export { LiveWork } from './scheduling/live-work.js';
export { TaskQueue } from './scheduling/task-queue.js';
export { CHUNK, inChunks, runInSlices, runToEnd, type Work } from './scheduling/work.js';
export { resolveWidths } from './scrolling/column-widths.js';
export { findAnchor, type RowShift } from './scrolling/anchor.js';
export { findPlace, type HeldPlace, holdPlace, rowsWithout } from './scrolling/held-place.js';
export { type Frame, frameOf, type Overscan, visibleRangeOf } from './scrolling/frame.js';
export {
  followScrollbar,
  offsetOf,
  type Position,
  positionAt,
  scrollbarCorrection,
  START,
} from './scrolling/position.js';
export { isShortText } from './scrolling/short-text.js';
export { Sizes } from './scrolling/sizes.js';
export { assignSlots } from './scrolling/slots.js';
export { alignedOffset, pageFrom, toPhysical, type Track } from './scrolling/track.js';
export { SelectedKeys } from './selection/key-selection.js';
export { selectedRowsIn } from './selection/selected-rows.js';
export {
  checkSelectionMode,
  coverageOf,
  createSelectionCommands,
  type RowSelectionCommands,
} from './selection/selection-commands.js';
export { matchesShortcut, parseShortcut, shortcutKeys } from './shortcuts/shortcut.js';
export { checkGap, fitRange, fitValue, movePart, nearestEnd, reachOf } from './slider/range.js';
export {
  checkPositive,
  fractionOf,
  leap,
  listedScale,
  nextStop,
  type Scale,
  snap,
  steppedScale,
} from './slider/scale.js';
export { listTicks } from './slider/ticks.js';
export { groupsByPoints } from './sorting/number-texts.js';
export { createPlanRunner } from './sorting/plan-runner.js';
export { lookAlike, revisePlan, type RowPlan, sameOrder, sampleOf } from './sorting/row-plan.js';
export type { SortCriterion } from './sorting/sort-rows.js';
export { indexesWhere, sortRows } from './sorting/sort-rows.js';
export { cycleSort } from './sorting/sort-state.js';
export { summarizeRows, summarizeValues } from './summaries/summarize.js';
export { type CheckStates, resolveChecks, toggleCheck } from './tree/check-states.js';
export { flatten, type FlatTree } from './tree/flatten.js';
export { type Hierarchy, linkByParent, readParentKeys } from './tree/hierarchy.js';
export { findPath, matchTree, type TreeMatches, walk } from './tree/walk.js';
