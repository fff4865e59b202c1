export type { NumberRange, RangePart } from './slider/range.js';
export type { TickSpacing } from './slider/ticks.js';
