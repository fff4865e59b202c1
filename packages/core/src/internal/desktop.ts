// Shared with the hooks only. Nothing here is public API.
export {
  blockBetween,
  type BlockEdit,
  blockText,
  editBlock,
  hasWidth,
  type TextBlock,
} from '../desktop/column-selection/block.js';
export {
  offsetAt,
  textBefore,
  type TextPosition,
  textPositionAt,
  widthOf,
} from '../desktop/column-selection/columns.js';
export { nextInRows } from '../desktop/gallery/next-in-rows.js';
export { fitGroups, GROUP_SIZES, type GroupSize } from '../desktop/ribbon/group-sizes.js';
export { assignKeyTips } from '../desktop/ribbon/key-tips.js';
