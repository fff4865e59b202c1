export { boolean } from './boolean.js';
export { choice, choices } from './choice.js';
export { choiceOrText } from './choice-or-text.js';
export { date } from './date.js';
export { decimal, integer } from './number.js';
export { text } from './text.js';
