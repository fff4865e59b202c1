// Shared with the hooks only. Nothing here is public API.
export { createLabelSearch, type LabelSearch } from '../inputs/combo-box/label-search.js';
export { checkGap, clampRange, clampValue, movePart, nearestEnd, limitsOf } from '../inputs/slider/range.js';
export {
  checkPositive,
  fractionOf,
  stopAtDistance,
  listedScale,
  nextStop,
  type StopScale,
  snap,
  steppedScale,
} from '../inputs/slider/scale.js';
export { listTicks } from '../inputs/slider/ticks.js';
