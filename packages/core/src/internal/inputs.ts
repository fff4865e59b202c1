// Shared with the hooks only. Nothing here is public API.
export { createLabelSearch, type LabelSearch } from '../inputs/combo-box/label-search.js';
export { checkGap, fitRange, fitValue, movePart, nearestEnd, reachOf } from '../inputs/slider/range.js';
export {
  checkPositive,
  fractionOf,
  leap,
  listedScale,
  nextStop,
  type Scale,
  snap,
  steppedScale,
} from '../inputs/slider/scale.js';
export { listTicks } from '../inputs/slider/ticks.js';
