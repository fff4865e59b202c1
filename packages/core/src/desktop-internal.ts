export { nearestToward } from './drag/nearest-toward.js';
export { nextInRows } from './gallery/next-in-rows.js';
export { fitGroups, GROUP_SIZES, type GroupSize } from './ribbon/group-sizes.js';
export { assignKeyTips } from './ribbon/key-tips.js';
export {
  blockBetween,
  type BlockEdit,
  blockText,
  editBlock,
  hasWidth,
  type TextBlock,
} from './column-selection/block.js';
export { offsetAt, placeAt, textBefore, type TextPlace, widthOf } from './column-selection/columns.js';
export { gapsAmong } from './row-drag/gaps.js';
