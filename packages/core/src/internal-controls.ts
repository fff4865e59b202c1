export { matchesShortcut, parseShortcut, shortcutKeys } from './shortcuts/shortcut.js';
