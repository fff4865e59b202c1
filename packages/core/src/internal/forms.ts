export { gravest } from '../checks/checkable.js';
export { hosted } from '../checks/hosted.js';
export { stable } from '../checks/stable.js';
export { CONTROLS_BY_KIND, isSpan } from '../form/layout.js';
export { type NestedOptions, optionsAt } from '../form/options-at.js';
export type { DefinitionAt } from '../view-models/definitions.js';
export type { FieldOf } from '../view-models/field-types.js';
export { ownWordingOf } from '../view-models/own-wording.js';
