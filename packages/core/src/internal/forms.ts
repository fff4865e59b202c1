// Shared with the hooks only. Nothing here is public API.
export { maxSeverity } from '../forms/checks/checkable.js';
export { hosted } from '../forms/checks/hosted.js';
export { reusingEqual, stable } from '../forms/checks/stable.js';
export { CONTROLS_BY_KIND } from '../forms/form/layout.js';
export { fieldOptionsAt, type NestedOptions } from '../forms/form/options-at.js';
export type { DefinitionAt } from '../forms/view-models/definitions.js';
export type { FieldOf } from '../forms/view-models/field-types.js';
export { placeOfIssue, type PlaceStep } from '../forms/view-models/issue-place.js';
export { ownWordingOf } from '../forms/view-models/own-wording.js';
export { describeSaveError } from '../forms/view-models/save-failure.js';
export { NO_TEXT } from '../forms/view-models/no-text.js';
