// Shared with the hooks only. Nothing here is public API.
export { listChoices } from '../base/converters/choice.js';
export { readMonth } from '../base/converters/date-words.js';
export { failureFinding } from '../base/converters/failure-finding.js';
export { type NumberReading, readAnyNumber } from '../base/converters/read-any-number.js';
export { readDate } from '../base/converters/read-date.js';
export {
  addToDate,
  clampDate,
  currentDate,
  dateFormatter,
  dayOfWeekIndex,
  type Weekday,
  weeksAround,
} from '../base/dates/calendar-dates.js';
export { FIRST_DATE, isDate, LAST_DATE } from '../base/dates/is-date.js';
export { nearestToward } from '../base/drag/nearest-toward.js';
export { ownKey, ownLabel, sameOrder, sameValues } from '../base/items/items.js';
export { KeyedItems } from '../base/items/keyed-items.js';
export { isPlaceholder } from '../base/items/placeholder.js';
export { RowView } from '../base/items/row-view.js';
export { type GridPosition, nextGridPosition } from '../base/keyboard/navigation.js';
export { findTypeAheadMatch } from '../base/keyboard/type-ahead.js';
export { clamp } from '../base/numbers/clamp.js';
export { addSteps } from '../base/numbers/decimal.js';
export type { Point } from '../base/numbers/point.js';
export { Job } from '../base/scheduling/job.js';
export { LiveWork } from '../base/scheduling/live-work.js';
export { TaskQueue } from '../base/scheduling/task-queue.js';
export { CHUNK_SIZE, inChunks, indexesWhere, runInSlices, runToEnd, type Work } from '../base/scheduling/work.js';
export { findAnchor, type RowShift } from '../base/scrolling/anchor.js';
export { type AxisLayout, axisLayoutOf, type Overscan, visibleRangeOf } from '../base/scrolling/axis-layout.js';
export { resolveWidths } from '../base/scrolling/column-widths.js';
export {
  followScrollbar,
  offsetOf,
  positionAt,
  scrollbarCorrection,
  type ScrollPosition,
  START_POSITION,
} from '../base/scrolling/position.js';
export { createBookmark, findBookmark, type RowBookmark, rowsWithout } from '../base/scrolling/row-bookmark.js';
export { isShortText } from '../base/scrolling/short-text.js';
export { AxisSizes } from '../base/scrolling/sizes.js';
export { assignSlots } from '../base/scrolling/slots.js';
export { alignedOffset, pageFrom, type ScrollTrack, toPhysical } from '../base/scrolling/track.js';
export { matchesShortcut, parseShortcut, shortcutKeys } from '../base/shortcuts/shortcut.js';
