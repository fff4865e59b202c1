export { gravest } from './checks/checkable.js';
export { hosted } from './checks/hosted.js';
export { stable } from './checks/stable.js';
export { failureFinding } from './converters/failure-finding.js';
export type { DefinitionAt } from './view-models/definitions.js';
export type { FieldOf } from './view-models/field-types.js';
export { ownKey } from './collection/items.js';
export {
  addToDate,
  clampDate,
  currentDate,
  dateFormatter,
  FIRST_DATE,
  isDate,
  LAST_DATE,
  placeInWeek,
  type Weekday,
  weeksAround,
} from './date-picker/calendar-dates.js';
export { addSteps } from './number-field/add-steps.js';
