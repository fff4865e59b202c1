// Shared with the hooks only. Nothing here is public API.
export { isHeadingInto } from '../popups/menu/heading-into.js';
