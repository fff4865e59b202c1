export { webViewBridge } from './web-view/bridge.js';
export { type DropPosition, moveRow, type MoveRowOptions } from './row-drag/move-row.js';
