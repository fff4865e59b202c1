// Shared with the hooks only. Nothing here is public API.
export { writeClipboard } from '../collections/clipboard/write-clipboard.js';
export { compileCondition, compileSearch, toFilterValue } from '../collections/filtering/column-filter.js';
export { columnNumbers } from '../collections/filtering/column-numbers.js';
export { distinctValues } from '../collections/filtering/distinct-values.js';
export { filtersDisagree, isNewFilter } from '../collections/filtering/new-filter.js';
export { checkCount, countPagesBefore, pageAfterResize, pageWindow } from '../collections/paging/pages.js';
export { gapsAmong } from '../collections/row-drag/gaps.js';
export { LoadedRows, WINDOW_SIZE } from '../collections/row-source/loaded-rows.js';
export type { QueryTest } from '../collections/row-source/query-extent.js';
export { QuerySelection } from '../collections/row-source/query-selection.js';
export { type CachedRows, RowCache } from '../collections/row-source/row-cache.js';
export { queryCoverage, type QueryRows, withQuery } from '../collections/row-source/select-query.js';
export { selectedRowsIn } from '../collections/row-source/selected-rows.js';
export { SelectedKeys } from '../collections/selection/key-selection.js';
export {
  checkSelectionMode,
  coverageOf,
  createSelectionCommands,
  type RowSelectionCommands,
} from '../collections/selection/selection-commands.js';
export { groupsByPoints } from '../collections/sorting/number-texts.js';
export { createPlanRunner } from '../collections/sorting/plan-runner.js';
export { plansMatchOnSample, revisePlan, type RowPlan, sampleOf } from '../collections/sorting/row-plan.js';
export { type SortCriterion, sortRows } from '../collections/sorting/sort-rows.js';
export { cycleSort } from '../collections/sorting/sort-state.js';
export {
  arrangeColumns,
  changeColumns,
  completeLayout,
  moveColumn,
  nearestPlace,
} from '../collections/table/columns/column-layout.js';
export { summarizeRows, summarizeValues } from '../collections/table/summaries/summarize.js';
export { type CheckStates, resolveChecks, toggleCheck } from '../collections/tree/check-states.js';
export { flatten, type FlatTree } from '../collections/tree/flatten.js';
export { type Hierarchy, linkByParent, readParentKeys } from '../collections/tree/hierarchy.js';
export { findPath, matchTree, type TreeMatches, walk } from '../collections/tree/walk.js';
