export { boolean } from './boolean.js';
export { choice, choices } from './choice.js';
export { date } from './date.js';
export { decimal, integer } from './number.js';
export { text } from './text.js';
