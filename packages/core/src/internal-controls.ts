export { matchesShortcut, parseShortcut, shortcutKeys } from './shortcuts/shortcut.js';
export { isHeadingInto, type Point } from './menu/heading-into.js';
export { checkCount, countPagesBefore, pageAfterResize, pageWindow } from './paging/pages.js';
