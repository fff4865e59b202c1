export type { Message, MessageParams, Messages, PluralMessage } from './messages/translate.js';
export * from './exports-models.js';
