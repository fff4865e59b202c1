export { createLabelSearch, type LabelSearch } from '../combo-box/label-search.js';
export { listChoices } from '../converters/choice.js';
export { readMonth } from '../converters/date-words.js';
export { failureFinding } from '../converters/failure-finding.js';
export { type NumberReading, readAnyNumber } from '../converters/read-any-number.js';
export { readDate } from '../converters/read-date.js';
export {
  addToDate,
  clampDate,
  currentDate,
  dateFormatter,
  placeInWeek,
  type Weekday,
  weeksAround,
} from '../date-picker/calendar-dates.js';
export { FIRST_DATE, isDate, LAST_DATE } from '../date-picker/is-date.js';
