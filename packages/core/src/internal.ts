// Shared with the other layers only. Nothing here is public API.
export { clamp } from './numbers/clamp.js';
export * from './internal-models.js';
export * from './internal-controls.js';
