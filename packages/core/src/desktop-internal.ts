export { nearestToward } from './drag/nearest-toward.js';
export { nextInRows } from './gallery/next-in-rows.js';
export { fitGroups, GROUP_SIZES, type GroupSize } from './ribbon/group-sizes.js';
export { assignKeyTips } from './ribbon/key-tips.js';
