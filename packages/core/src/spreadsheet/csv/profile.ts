import { inChunks, type Work } from '../../base/scheduling/work.js';
import { hasShortYear, isPlainIso } from './dates.js';
import type { CsvFields } from './fields.js';
import { STRIDE } from './find-row.js';
import { isBooleanWord } from './guard.js';
import { AMBIGUOUS, classify, COMMA, DOTTED, ID, EITHER_MARK, POINT, UNIT } from './numbers.js';
import type { CsvDateOrder } from './options.js';
import { isPlaceholderText } from './placeholders.js';

export type DateReaders = Readonly<Record<CsvDateOrder, (text: string) => string | undefined>>;

/** A column with more misfits (fields of another type) than this gets no type, however long it is. */
const MAX_MISFITS = 100;

/**
 * Counts the kinds of field in one column. Each `…Row` member is the index, among the non-empty fields, of the first
 * field of that kind, or -1.
 */
export class ColumnProfile {
  /** The flags that `classify` returned for each field. */
  readonly kinds: Uint16Array;
  filled = 0;
  /** The count of numbers, including amounts and percentages. `units` counts only the amounts and percentages. */
  numbers = 0;
  units = 0;
  dotted = 0;
  booleans = 0;
  /** The count of fields such as `n/a`. They are counted only in a column that has numbers, dates or booleans. */
  placeholders = 0;
  /** The flags of all fields, combined. */
  seenBits = 0;
  /** `points` counts the numbers that are valid only with a decimal point, and `commas` only with a decimal comma. */
  points = 0;
  commas = 0;
  idRow = -1;
  ambiguousRow = -1;
  /** The date orders that fit every date in the column. */
  orders: CsvDateOrder[] = [];
  dates = 0;
  /** The first field that is neither a placeholder nor a date in the same order as the dates above it. */
  notDateRow = -1;
  shortYearRow = -1;

  constructor(length: number) {
    this.kinds = new Uint16Array(length);
  }

  /** Counts the fields that are not placeholders and do not fit the type, given that `fitting` fields do fit. */
  countMisfits(fitting: number): number {
    return this.filled - this.placeholders - fitting;
  }

  /** Whether `fitting` numbers or dates are enough to give the column their type. A few other texts are allowed. */
  isTypedBy(fitting: number): boolean {
    const misfits = this.countMisfits(fitting);
    if (fitting === 0 || this.booleans > 0) return false;
    return misfits === 0 || (misfits === 1 && fitting > 1) || misfits <= Math.min(fitting / 10, MAX_MISFITS);
  }
}

function profileNumbers(profile: ColumnProfile, fields: CsvFields, from: number, to: number): void {
  for (let row = from; row < to; row++) {
    const text = fields[row]!;
    const bits = typeof text === 'number' ? EITHER_MARK : classify(text);
    profile.kinds[row] = bits;
    profile.filled++;
    profile.seenBits |= bits;
    const marks = bits & EITHER_MARK;
    if (marks) profile.numbers++;
    if (bits & UNIT) profile.units++;
    if (bits & DOTTED) profile.dotted++;
    if (marks === POINT) profile.points++;
    else if (marks === COMMA) profile.commas++;
    else if (bits & AMBIGUOUS && profile.ambiguousRow < 0) profile.ambiguousRow = row;
    else if (bits & ID && profile.idRow < 0) profile.idRow = row;
    else if (bits === 0 && isBooleanWord(String(text))) profile.booleans++;
  }
}

function countPlaceholders(profile: ColumnProfile, fields: CsvFields, from: number, to: number): void {
  for (let row = from; row < to; row++) {
    const text = fields[row];
    if (typeof text === 'string' && profile.kinds[row] === 0 && isPlaceholderText(text)) profile.placeholders++;
  }
}

/** Counts the dates and narrows `profile.orders`. Stops, with no order left, once this cannot be a date column. */
function* profileDates(
  profile: ColumnProfile,
  fields: CsvFields,
  orders: readonly CsvDateOrder[],
  readers: DateReaders,
): Work<void> {
  let misfits = 0;
  profile.orders = [...orders];

  function visit(text: string, row: number): void {
    if (isPlainIso(text) || profile.orders.every((order) => readers[order](text))) {
      profile.dates++;
    } else if (orders.some((order) => readers[order](text))) {
      profile.dates++;
      profile.orders = profile.orders.filter((order) => readers[order](text));
      if (profile.orders.length === 0) profile.notDateRow = row;
    } else {
      if (isPlaceholderText(text)) return;
      if (misfits === 0) profile.notDateRow = row;
      misfits++;
      if (misfits > MAX_MISFITS) profile.orders = [];
      return;
    }
    if (profile.shortYearRow < 0 && text[4] !== '-' && hasShortYear(text)) profile.shortYearRow = row;
  }

  // The chunks are smaller here, because parsing a date that is not cached costs far more than parsing a number.
  yield* inChunks(fields.length, STRIDE / 16, (from, to) => {
    for (let row = from; row < to && profile.orders.length > 0; row++) {
      visit(String(fields[row]), row);
    }
  });
  // A few dates among many other texts do not make a date column.
  if (profile.dates < misfits) profile.dates = 0;
  if (profile.dates === 0) profile.orders = [];
}

export function* profileOf(
  fields: CsvFields,
  orders: readonly CsvDateOrder[],
  readers: DateReaders,
): Work<ColumnProfile> {
  const profile = new ColumnProfile(fields.length);
  yield* inChunks(fields.length, STRIDE, (from, to) => profileNumbers(profile, fields, from, to));
  if (profile.numbers * 2 < profile.filled) yield* profileDates(profile, fields, orders, readers);
  const values = profile.numbers + profile.dates + profile.booleans;
  if (values > 0 && values < profile.filled) {
    yield* inChunks(fields.length, STRIDE, (from, to) => countPlaceholders(profile, fields, from, to));
  }
  return profile;
}
