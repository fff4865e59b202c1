export { writeClipboard } from './clipboard/write-clipboard.js';
