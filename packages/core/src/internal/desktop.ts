// Shared with the hooks only. Nothing here is public API.
export { nextInRows } from '../desktop/gallery/next-in-rows.js';
export { fitGroups, GROUP_SIZES, type GroupSize } from '../desktop/ribbon/group-sizes.js';
export { assignKeyTips } from '../desktop/ribbon/key-tips.js';
