export { matchesShortcut, parseShortcut, shortcutKeys } from './shortcuts/shortcut.js';
export { isHeadingInto, type Point } from './menu/heading-into.js';
