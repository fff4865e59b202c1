// Shared with the hooks only. Nothing here is public API.
export { maxSeverity } from '../forms/checks/checkable.js';
export { computedByContent, reuseIfEqual } from '../forms/checks/computed-by-content.js';
export { internalsOf } from '../forms/checks/model-internals.js';
export { CONTROLS_BY_KIND } from '../forms/form/layout.js';
export { fieldOptionsAt, type NestedFieldOptions } from '../forms/form/options-at.js';
export type { DefinitionAt } from '../forms/view-models/definitions.js';
export type { FieldOf } from '../forms/view-models/field-types.js';
export { type IssueLocationPart, locationOfIssue } from '../forms/view-models/issue-location.js';
export { NO_TEXT_CONVERTER } from '../forms/view-models/no-text-converter.js';
export { ownLanguageOf } from '../forms/view-models/own-language.js';
export { describeSaveError } from '../forms/view-models/save-failure.js';
