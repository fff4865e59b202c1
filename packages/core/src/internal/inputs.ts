// Shared with the hooks only. Nothing here is public API.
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
