export { gravest } from './checks/checkable.js';
export { hosted } from './checks/hosted.js';
export { stable } from './checks/stable.js';
export { failureFinding } from './converters/failure-finding.js';
export type { DefinitionAt } from './view-models/definitions.js';
export type { FieldOf } from './view-models/field-types.js';
