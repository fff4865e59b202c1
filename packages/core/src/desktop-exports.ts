export { webViewBridge } from './web-view/bridge.js';
