// Shared with the other layers only. Nothing here is public API.
export { ownLabel, sameValues } from './collection/items.js';
export { KeyedItems } from './collection/keyed-items.js';
export { nextPlace, type Place } from './collection/navigation.js';
export { RowView } from './collection/row-view.js';
export { findTyped } from './collection/type-ahead.js';
export { CONTROLS_BY_KIND, isSpan } from './form/layout.js';
export { ownWordingOf } from './view-models/own-wording.js';
export { clamp } from './numbers/clamp.js';
export { runInSlices, type Work } from './scheduling/work.js';
export { resolveWidths } from './scrolling/column-widths.js';
export { type Frame, frameOf, type Overscan, visibleRangeOf } from './scrolling/frame.js';
export {
  followScrollbar,
  offsetOf,
  type Position,
  positionAt,
  scrollbarCorrection,
  START,
} from './scrolling/position.js';
export { Sizes } from './scrolling/sizes.js';
export { assignSlots } from './scrolling/slots.js';
export { alignedOffset, pageFrom, toPhysical, type Track } from './scrolling/track.js';
export { SelectedKeys } from './selection/key-selection.js';
export {
  checkSelectionMode,
  coverageOf,
  createSelectionCommands,
  type RowSelectionCommands,
} from './selection/selection-commands.js';
export { createPlanRunner } from './sorting/plan-runner.js';
export { lookAlike, revisePlan, type RowPlan, sameOrder } from './sorting/row-plan.js';
export type { SortCriterion } from './sorting/sort-rows.js';
export { cycleSort } from './sorting/sort-state.js';
export * from './internal-models.js';
export * from './internal-controls.js';
