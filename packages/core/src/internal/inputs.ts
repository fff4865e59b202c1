// Shared with the hooks only. Nothing here is public API.
export {
  blockBetween,
  type BlockEdit,
  blockText,
  editBlock,
  hasWidth,
  type TextBlock,
} from '../inputs/column-selection/block.js';
export {
  offsetAt,
  textBefore,
  type TextPosition,
  textPositionAt,
  widthOf,
} from '../inputs/column-selection/columns.js';
export { createLabelSearch, type LabelSearch } from '../inputs/combo-box/label-search.js';
export { checkGap, clampRange, clampValue, limitsOf, movePart, nearestEnd } from '../inputs/slider/range.js';
export {
  checkPositive,
  fractionOf,
  listedScale,
  nextStop,
  snap,
  steppedScale,
  stopAtDistance,
  type StopScale,
} from '../inputs/slider/scale.js';
export { listTicks } from '../inputs/slider/ticks.js';
