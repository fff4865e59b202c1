// Shared with the other layers only. Nothing here is public API.
export { type Catalog, DEFAULT_LOCALE, formatMessage, translate, type Wording } from './messages/translate.js';
export * from './internal-models.js';
