export { matchesShortcut, parseShortcut, shortcutKeys } from './shortcuts/shortcut.js';
export { isHeadingInto, type Point } from './menu/heading-into.js';
export { checkCount, countPagesBefore, pageAfterResize, pageWindow } from './paging/pages.js';
export { createLabelSearch, foldLabel, type LabelSearch } from './combo-box/label-search.js';
export { Job } from './scheduling/job.js';
export { runToEnd } from './scheduling/work.js';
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
export { indexesWhere } from './sorting/sort-rows.js';
